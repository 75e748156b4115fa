// Loaded before a snippet or an example, so that one which reads an iterator twice fails.
import { configure } from 'deiter';

configure({ reuse: 'throw' });
