import fs from 'node:fs';
import { onLinux, openIn, passesSoon } from '../../../support/files';
import { folder, follow, next, nextN, pending } from '../../../support/followers';

function failToOpen(code) {
  const error = Object.assign(new Error(code), { code });
  return jest.spyOn(fs, 'open').mockImplementation((...args) => args.at(-1)(error));
}

async function rotated() {
  const follower = follow('a\n', { last: 1 });
  await next(follower.lines);
  fs.renameSync(follower.file, `${follower.file}.1`);
  return { ...follower, old: `${follower.file}.1` };
}

test('a new file that is unreadable for a while costs no line', async () => {
  const { lines, append, old } = await rotated();
  fs.appendFileSync(old, 'b\n');
  append('c\n');
  const open = failToOpen('EACCES');
  expect(await next(lines)).toBe('b');
  const { pull } = await pending(lines);
  open.mockRestore();
  expect(await pull).toBe('c');
});

test('a path that stays unreadable for ten seconds is an error', async () => {
  const { lines, append } = await rotated();
  append('');
  failToOpen('EIO');
  const now = jest.spyOn(Date, 'now').mockReturnValue(0);
  const { pull } = await pending(lines);
  now.mockReturnValue(9999);
  await pending({ next: () => pull });
  now.mockReturnValue(10_000);
  await expect(pull).rejects.toThrow('EIO');
});

test('the ten seconds start again once the path has been readable', async () => {
  const { lines, append } = await rotated();
  append('');
  const now = jest.spyOn(Date, 'now').mockReturnValue(0);
  const open = failToOpen('EIO');
  const { pull } = await pending(lines);
  open.mockRestore();
  await pending({ next: () => pull });
  now.mockReturnValue(20_000);
  await pending({ next: () => pull });
  append('b\n');
  expect(await pull).toBe('b');
});

test('a rotated file that is overwritten is not read again', async () => {
  const { lines, append, old } = await rotated();
  fs.writeFileSync(old, 'noise\nnoise\n');
  const { pull } = await pending(lines);
  append('b\n');
  expect(await pull).toBe('b');
});

test('a new file that has only reserved space has no content yet', async () => {
  const { lines, append, old } = await rotated();
  append(Buffer.alloc(5000));
  const { pull } = await pending(lines);
  fs.appendFileSync(old, 'late\n');
  expect(await pull).toBe('late');
});

test('files that come while the old one is being read are all read, in order', async () => {
  const { file, lines, append, old } = await rotated();
  for (const content of ['b\n', '', 'c\n']) {
    fs.rmSync(file, { force: true });
    append(content);
    fs.appendFileSync(old, 'late\n');
    expect(await next(lines)).toBe('late');
  }
  expect(await nextN(lines, 2)).toEqual(['b', 'c']);
});

onLinux('descriptors', () => {
  test('an empty file that has been replaced is closed', async () => {
    const { file, lines, append, old } = await rotated();
    for (let round = 0; round < 4; round++) {
      fs.rmSync(file, { force: true });
      append('');
      fs.appendFileSync(old, 'late\n');
      await next(lines);
    }
    expect(openIn(folder)).toBe(2);
  });

  test('a stat that disagrees with fstat repeats no line and leaks nothing', async () => {
    const { stat } = fs.promises;
    jest
      .spyOn(fs.promises, 'stat')
      .mockImplementation(async (...args) => Object.assign(await stat(...args), { dev: 0n }));
    const { lines, append } = follow('a\n');
    const { pull } = await pending(lines);
    append('b\n');
    expect(await pull).toBe('b');
    await passesSoon(() => expect(openIn(folder)).toBe(1));
  });
});

test('an old file that is empty is still read until the new one has content', async () => {
  const { file, lines, append } = follow('');
  const pull = next(lines);
  fs.renameSync(file, `${file}.1`);
  append('');
  await pending({ next: () => pull });
  fs.appendFileSync(`${file}.1`, 'late\n');
  expect(await pull).toBe('late');
});

test.each([
  ['UTF-8', [0xef, 0xbb, 0xbf], 'utf8'],
  ['UTF-16', [0xff, 0xfe], 'utf16le'],
])(
  'the old file is read on while the new one holds only the mark of %s',
  async (_, mark, encoding) => {
    const { file, lines } = follow('old\n');
    const { pull } = await pending(lines);
    fs.renameSync(file, `${file}.1`);
    fs.writeFileSync(file, Buffer.from(mark));
    await pending({ next: () => pull });
    fs.appendFileSync(`${file}.1`, 'late\n');
    fs.appendFileSync(file, 'new\n', encoding);
    expect([await pull, await next(lines)]).toEqual(['late', 'new']);
  },
);
