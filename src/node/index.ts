export { fileLines, fileLinesAsync } from './file-lines';
export type { FileLinesOptions } from './options';
