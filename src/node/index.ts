export { fileLines, fileLinesAsync } from './file-lines';
export { followLines } from './follow-lines';
export type { FileLinesOptions } from './file-lines';
export type { FollowOptions } from '../api/follow';
export type { LineWithOffsets } from '../lines/batch';
