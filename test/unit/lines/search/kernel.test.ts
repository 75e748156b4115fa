import { loadKernel } from '../../../../src/lines/search/kernel';
import { fileLines } from '../../../../src/node';
import { scratchFolder } from '../../../support/files';

const { save } = scratchFolder();
const FILLER = `${'.'.repeat(99)}\n`.repeat(100_000);
const longLog = save(`a\n${FILLER}ERROR b\nc\n`, 'long.log');
afterEach(() => jest.restoreAllMocks());

/** A copy of the library that has not yet asked the runtime for the kernel. */
async function freshSearch() {
  const fresh = {};
  await jest.isolateModulesAsync(async () => {
    Object.assign(fresh, await import('../../../../src'), await import('../../../../src/node'));
  });
  const search = () => fresh.fileLines(longLog, { matching: /error/i }).toArray();
  return { ...fresh, search };
}

test('short searches do not load the kernel, however many there are', async () => {
  const fresh = await freshSearch();
  const compile = jest.spyOn(WebAssembly, 'Module');
  expect(fresh.fileLines(save('a\nERROR b\n'), { matching: 'ERROR' }).count()).toBe(1);
  for (let count = 0; count < 200; count++) {
    expect(fresh.fileLines(longLog, { matching: 'ERROR' }).last()).toBe('ERROR b');
  }
  expect(await fresh.followLines(longLog, { matching: 'ERROR', last: 1 }).first()).toBe('ERROR b');
  expect(compile).not.toHaveBeenCalled();
});

test('the kernel is compiled once, in the first long search', async () => {
  const { search } = await freshSearch();
  const { Instance } = WebAssembly;
  const findPair = jest.fn();
  const instantiate = jest.spyOn(WebAssembly, 'Instance').mockImplementation((module) => {
    const { exports } = new Instance(module);
    return { exports: { ...exports, findPair: findPair.mockImplementation(exports.findPair) } };
  });
  search();
  expect(search()).toEqual(['ERROR b']);
  expect(instantiate).toHaveBeenCalledTimes(1);
  expect(findPair).toHaveBeenCalled();
});

test('a runtime that refuses it gives the same lines, and is asked once', async () => {
  const { search } = await freshSearch();
  const compile = jest.spyOn(WebAssembly, 'Module').mockImplementation(() => {
    throw new Error('Refused.');
  });
  search();
  expect(search()).toEqual(['ERROR b']);
  expect(compile).toHaveBeenCalledTimes(1);
});

test('with codegen: false, it is not tried', async () => {
  const { configure, search } = await freshSearch();
  const compile = jest.spyOn(WebAssembly, 'Module');
  configure({ codegen: false });
  expect(search()).toEqual(['ERROR b']);
  expect(compile).not.toHaveBeenCalled();
});

test('a block that just fits its memory, or just does not, is searched to its last byte', () => {
  loadKernel(true);
  const MEMORY_BYTES = 4 * 65_536;
  for (let length = MEMORY_BYTES - 40; length <= MEMORY_BYTES + 1; length++) {
    const file = save('aaz'.padStart(length, 'a'));
    expect(fileLines(file, { matching: 'aaz' }).count()).toBe(1);
  }
});
