import fs from 'node:fs';
import { bytes, numbered } from '../../../support/files';
import { follow, next, nextN, pending, writeAt } from '../../../support/followers';
import { mockMount, systemError } from '../../../support/mount';

describe('where stat is cached', () => {
  const OLD = numbered(500);

  test.each([
    ['an append', OLD, (file) => fs.appendFileSync(file, 'new\n')],
    ['a first line', '', (file) => fs.appendFileSync(file, 'new\n')],
    ['the end of a line', 'old\nne', (file) => fs.appendFileSync(file, 'w\n')],
    ['a truncation', OLD, (file) => fs.writeFileSync(file, 'new\n')],
    ['a rewrite of the same size', OLD, (file) => writeAt(file, 0, 'new\n')],
    [
      'a write to reserved space',
      bytes('a\n', Buffer.alloc(9000)),
      (file) => writeAt(file, 2, 'new\n'),
    ],
  ])('%s is seen after a quiet spell', async (_, content, change) => {
    mockMount().isCached = true;
    const { file, lines } = follow(content);
    const { pull } = await pending(lines);
    change(file);
    expect(await pull).toBe('new');
  });

  test('a long append is read whole', async () => {
    mockMount().isCached = true;
    const { append, lines } = follow('old\n');
    const { pull } = await pending(lines);
    append(OLD);
    expect([await pull, ...(await nextN(lines, 499))]).toEqual(OLD.trimEnd().split('\n'));
  });
});

describe.each([
  ['fstat gives ENOENT', { fstat: 'ENOENT' }],
  ['every call gives ENOENT', { fstat: 'ENOENT', read: 'ENOENT' }],
  ['every call gives ESTALE', { fstat: 'ESTALE', read: 'ESTALE' }],
])('where %s on a file that has left its path', (_, codes) => {
  test.each([
    ['lines', 'old\n'],
    ['reserved space', bytes('old\n', Buffer.alloc(9000))],
    ['nothing', ''],
  ])('a file of %s gives way to the new one', async (_, content) => {
    const mount = mockMount();
    const { file, lines } = follow(content);
    const { pull } = await pending(lines);
    mount.gone = { path: file, ...codes };
    fs.renameSync(file, `${file}.1`);
    await pending({ next: () => pull });
    fs.writeFileSync(file, 'new\n');
    expect(await pull).toBe('new');
  });
});

test('a file that has gone at the first pull is an error', async () => {
  const { lines } = follow('old\n');
  jest.spyOn(fs, 'readSync').mockImplementation(() => {
    throw systemError('ESTALE');
  });
  await expect(next(lines)).rejects.toMatchObject({ code: 'ESTALE' });
});

test('any other failure of a read is an error', async () => {
  const mount = mockMount();
  const { file, lines } = follow('old\n');
  const { pull } = await pending(lines);
  mount.gone = { path: `${file}.elsewhere`, read: 'EIO' };
  await expect(pull).rejects.toMatchObject({ code: 'EIO' });
});

test('a long unfinished line may be replaced between any two calls', async () => {
  for (let calls = 0; calls < 30; calls++) {
    jest.restoreAllMocks();
    const mount = mockMount();
    const { file, lines } = follow(`one\n${'x'.repeat(3000)}`, { start: 0 });
    let left = calls;
    mount.beforeCall = () => {
      if (left-- !== 0) return;
      fs.truncateSync(file, 4);
      fs.appendFileSync(file, 'two\n');
    };
    expect(await nextN(lines, 2)).toEqual(['one', 'two']);
    await lines.return();
  }
});
