export { fileLines, fileLinesAsync } from './file-lines';
export type { FileLinesOptions } from './file-lines';
export type { LineWithOffsets } from '../sources/bytes/batch';
