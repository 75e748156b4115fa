export { checkIterator } from './check-iterator';
