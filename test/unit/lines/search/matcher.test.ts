import { blobLines, configure } from '../../../../src';
import { fileLines } from '../../../../src/node';
import { TextDecoder as ExactDecoder } from '../../../support/exact-decoder';
import { bytes, numbered, scratchFolder, utf16be, utf16le } from '../../../support/files';

const { save } = scratchFolder();
afterEach(() => configure({ codegen: true }));

function spied(source) {
  const tested = [];
  class Spied extends RegExp {
    exec(line) {
      tested.push(line);
      return super.exec(line);
    }
  }
  return { matching: new Spied(source), tested };
}

test('a pattern runs once on a line, and only when that is pulled', () => {
  const { matching, tested } = spied('b');
  expect(fileLines(save('a\nb1\nb2\nc\n'), { matching }).last()).toBe('b2');
  expect(tested).toEqual(['c', 'b2']);
});

test('the same holds in a window', () => {
  const { matching, tested } = spied('b');
  const options = { matching, sortedBy: parseInt, from: 2 };
  expect(fileLines(save('1b\n2a\n3b\n4b\n'), options).first()).toBe('3b');
  expect(tested).toEqual(['2a', '3b']);
});

test.each([
  ['exec', (line) => (line === 'b' ? { index: 0 } : null)],
  [Symbol.search, (line) => (line === 'b' ? 0 : -1)],
])('a RegExp with its own %s is obeyed', (key, method) => {
  const matching = Object.assign(/a/, { [key]: method });
  expect(fileLines(save('a\nb\n'), { matching }).toArray()).toEqual(['b']);
});

test('a line that is too long is an error even if it does not match', () => {
  const file = save(`${'x'.repeat(50)}\nERROR\n`);
  expect(() => fileLines(file, { matching: 'ERROR', maxLineBytes: 49 }).first()).toThrow(
    RangeError,
  );
});

test('invalid bytes are an error only in a line that matches', () => {
  const file = save(bytes('a', [0xff], '\nb\nb', [0xff], '\n'));
  const lines = fileLines(file, { matching: /[b]/ });
  expect(lines.next().value).toBe('b');
  expect(() => lines.next()).toThrow('not valid utf-8');
});

describe.each([true, false])('with codegen: %s', (codegen) => {
  /** Gives the lines, and the share of the content that was decoded to find them. */
  async function search(content, options) {
    configure({ codegen });
    let decoded = 0;
    class Counting extends TextDecoder {
      decode(input, how) {
        decoded += input.length;
        return super.decode(input, how);
      }
    }
    const all = { ...options, TextDecoder: Counting };
    const lines = fileLines(save(content), all).toArray();
    expect(await blobLines(new Blob([content]), all).toArray()).toEqual(lines);
    return { lines, share: decoded / (2 * content.length) };
  }

  const LOG = `${numbered(20_000)}Out Of Memory: é\n${numbered(20_000)}`;

  test.each(
    [
      ['Memory', bytes(LOG)],
      [': é', bytes(LOG)],
      [/OUT OF memory/i, bytes(LOG)],
      [/^\w+ Of(?= M)/, bytes(LOG)],
      [/(line )?Memory|absent|missing/, bytes(LOG)],
      [/(?<!line )Memory/, bytes(LOG)],
      [/memory: É/i, utf16le(`\ufeff${LOG}`)],
      ['y: é', utf16be(`\ufeff${LOG}`)],
      ['Memory: é', Buffer.from(LOG, 'latin1'), 'windows-1252'],
    ].map(([matching, content, encoding]) => [matching, content, encoding]),
  )('%p decodes hardly any other line', async (matching, content, encoding) => {
    const { lines, share } = await search(content, { matching, encoding });
    expect(lines).toEqual(['Out Of Memory: é']);
    expect(share).toBeLessThan(0.02);
  });

  test.each([
    [/TASK/iu, 'taſ\u212a'],
    [/TASK/iv, 'taſ\u212a'],
    [/ОШИБКА/i, 'ошибка'],
    [/\(É\|\.\)/i, '(é|.)'],
    [new RegExp(`${'é'.repeat(255)}𝌆`, 'iu'), `${'É'.repeat(255)}𝌆`],
  ])('letters outside ASCII are matched in any case: %#', async (matching, line) => {
    expect((await search(bytes('a\n', line, '\n'), { matching })).lines).toEqual([line]);
  });

  test("alternatives come in the file's order, from its first byte on", async () => {
    const { lines } = await search(bytes('b\na\nB\nab\n'), { matching: /a|b/i });
    expect(lines).toEqual(['b', 'a', 'B', 'ab']);
  });

  test('a text of syntax characters is found where it is dense', async () => {
    const { lines } = await search(bytes('a[(b\n'.repeat(50)), { matching: 'a[(b' });
    expect(lines).toHaveLength(50);
  });

  test('a window decodes only the blocks that may match', async () => {
    const options = { matching: 'line 299999', sortedBy: (line) => Number(line.slice(5)), from: 0 };
    const { lines, share } = await search(bytes(numbered(300_000)), options);
    expect(lines).toEqual(['line 299999']);
    expect(share).toBeLessThan(0.2);
  });

  test('a text is found at every place near the edges of a block', async () => {
    for (let padding = 0; padding < 70; padding++) {
      const line = `${'.'.repeat(padding)}xyz`;
      expect((await search(bytes('xy\n', line), { matching: /XYZ/i })).lines).toEqual([line]);
    }
  });

  test('a text is found in a line that is longer than any block', async () => {
    const needle = `q${'z'.repeat(400)}`;
    const line = `${'.'.repeat(600_000)}${needle}`;
    expect((await search(bytes('a\n', line, '\nq\n'), { matching: needle })).lines).toEqual([line]);
  });
});

test("bytes that the user's decoder reads in another way are not searched for", () => {
  class Mirrored extends TextDecoder {
    decode(input) {
      return super.decode(input).replace(/[<>]/g, (arrow) => (arrow === '<' ? '>' : '<'));
    }
  }
  expect(fileLines(save('<\n'), { matching: '>', TextDecoder: Mirrored }).toArray()).toEqual(['>']);
});

test('anything else than a string or a RegExp is refused at the call', () => {
  expect(() => fileLines('a', { matching: Boolean })).toThrow(/a string or a RegExp.*use \.filter/);
});

test('alternatives that start with look-alike letters are each looked for', () => {
  const KELVIN_SIGN = '\u212a';
  const matching = new RegExp(`${KELVIN_SIGN}+a|k+a|K`, 'i');
  expect(fileLines(save('x\nKK\n'), { matching }).toArray()).toEqual(['KK']);
});

test.each([
  ['\\🔥 fire', '🔥 fire'],
  ['\\🔥\\[db', '🔥[db] down'],
])('/%s/, which escapes half a surrogate pair, finds its line', (source, line) => {
  const matching = new RegExp(source);
  expect(fileLines(save(`a\n${line}\nb\n`), { matching }).toArray()).toEqual([line]);
});

test.each([65_536, 1000])('maxLineBytes: %d leaves the scan on', (maxLineBytes) => {
  let decoded = 0;
  class Counting extends TextDecoder {
    decode(input) {
      decoded += input.length;
      return super.decode(input);
    }
  }
  const file = save(`${'a line of the log\n'.repeat(50_000)}ERROR\n`);
  const options = { matching: 'ERROR', maxLineBytes, TextDecoder: Counting };
  expect(fileLines(file, options).toArray()).toEqual(['ERROR']);
  expect(decoded).toBeLessThan(100);
});

describe.each([undefined, 1, 4, 64])(
  'a line that cannot be decoded, in blocks of %s',
  (blockSize) => {
    // 똠 (8C 63) is in windows-949, and not in the EUC-KR of KS X 1001, which has 가 (B0 A1).
    class Narrow extends ExactDecoder {
      decode(input, options) {
        const text = super.decode(input, options);
        if (this.fatal && text.includes('똠')) throw new TypeError('Not valid.');
        return text.replaceAll('똠', '\ufffdc');
      }
    }
    const content = bytes(
      'ERROR c\n'.repeat(20),
      'ERROR c ',
      [0xb0, 0xa1],
      '\nINFO ',
      [0x8c, 0x63],
      '\n',
    );
    const search = (matching) =>
      fileLines(save(content), { matching, blockSize, encoding: 'euc-kr', TextDecoder: Narrow });

    test.each(['ERROR', 'c', '가', /^[A-F]/, /error/i, /똠x|ERROR/])(
      'is no error if %p does not match it',
      (matching) => {
        expect(search(matching).toArray().at(-1)).toBe('ERROR c 가');
      },
    );

    test.each(['INFO', '똠', 'O 똠', /[똠]/, /\ub620/, /O \p{L}/u])(
      'is an error if %p may match it',
      (matching) => {
        expect(() => search(matching).toArray()).toThrow('decoder lacks');
      },
    );
  },
);
