// All that the rest of the library knows of fusion. A build may put `api/unfused` in its place.
export { feed } from './feed';
export { Puller } from './puller';
