/** @jest-environment jsdom */
import { fileLines, fileLinesAsync } from '../../../src/node';
import { scratchFolder } from '../../support/files';

const { save } = scratchFolder();

test.each([fileLines, fileLinesAsync])('%p runs with no global TextDecoder', async (open) => {
  expect(globalThis.TextDecoder).toBeUndefined();
  expect(await open(save('één\ntwee\n')).toArray()).toEqual(['één', 'twee']);
  expect(await open(save(Buffer.of(0x80)), { encoding: 'latin1' }).last()).toBe('€');
});
