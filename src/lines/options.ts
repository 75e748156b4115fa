import { requireFunction, requireOptions, requireString, toCount } from '../core/checks/arguments';
import { outOfRange, wrongType } from '../core/checks/errors';
import type { DecoderClass } from './encoding/codec';
import { KeyWindow, type SortKey } from './search/key-window';
import type { KernelLoader } from './search/scans';
import { type Pattern, readPattern } from './search/pattern';

/** The options of `fileLines`, `fileLinesAsync` and `blobLines`. */
export interface LinesOptions<Offsets extends boolean = false> {
  /** Only the lines whose first byte is at this offset or after it. */
  readonly start?: number | undefined;
  /** Only the lines whose first byte is before this offset. */
  readonly end?: number | undefined;
  /** With `true`, each item is `{ text, start, end }`, in bytes of the file. */
  readonly offsets?: Offsets | undefined;
  /** The key that the lines are sorted by. A line with none goes with the keyed line before it. */
  readonly sortedBy?: ((text: string) => SortKey | undefined) | undefined;
  /** Only the lines whose key is this or more, found by bisection. */
  readonly from?: SortKey | undefined;
  /** Only the lines whose key is less than this, found by bisection. */
  readonly to?: SortKey | undefined;
  /** What to do if the keys turn out to be far out of order. Default `'scan'`: read every line. */
  readonly onUnsorted?: 'scan' | 'throw' | undefined;
  /** Only the lines that contain this text, or that match this pattern. Faster than `filter`. */
  readonly matching?: string | RegExp | undefined;
  /** With `'lf'`, a CR alone does not end a line. Default `'any'`. */
  readonly newline?: 'any' | 'lf' | undefined;
  /** With `'skip'`, a last line that has no ending yet is left out. Default `'keep'`. */
  readonly unfinished?: 'keep' | 'skip' | undefined;
  /** A WHATWG label such as `'windows-1252'`. A byte-order mark overrides it. Default UTF-8. */
  readonly encoding?: string | undefined;
  /** With `'replace'`, invalid bytes become U+FFFD. Default `'throw'`. */
  readonly onInvalid?: 'throw' | 'replace' | undefined;
  /** A class to decode with in place of the runtime's. */
  readonly TextDecoder?: DecoderClass | undefined;
  /** Bytes to read at a time. It never changes the result. By default, 64 KiB and then more. */
  readonly blockSize?: number | undefined;
  /** A longer line, not counting its ending, is a RangeError. Default 64 MiB. */
  readonly maxLineBytes?: number | undefined;
  /** A gzip file that inflates to more is a RangeError. Default 1 GiB. */
  readonly maxInflatedBytes?: number | undefined;
}

/** The options, checked and with the defaults filled in. */
export interface LinesRequest {
  readonly start: number;
  readonly end: number;
  readonly offsets: boolean;
  readonly window: KeyWindow | undefined;
  readonly onUnsorted: 'scan' | 'throw';
  readonly pattern: Pattern | undefined;
  readonly loadKernel: KernelLoader;
  readonly newline: 'any' | 'lf';
  readonly unfinished: 'keep' | 'skip';
  readonly encoding: string | undefined;
  readonly onInvalid: 'throw' | 'replace';
  readonly Decoder: DecoderClass;
  readonly blockSize: number | undefined;
  readonly maxLineBytes: number;
  readonly maxInflatedBytes: number;
}

/** Larger reads are no faster, and a block has to fit in one string. */
const MAX_BLOCK_SIZE = 16_777_216;

/** `subject` is what the caller's first parameter is called, for messages. */
export function readOptions(
  caller: string,
  subject: string,
  options: LinesOptions<boolean> | undefined,
  fallbackDecoder: DecoderClass | undefined,
  loadKernel: KernelLoader,
): LinesRequest {
  if (typeof options === 'string') {
    throw wrongType(caller, 'an object of options', options, 'Pass it as { encoding }.');
  }
  if (typeof options === 'function') {
    throw wrongType(caller, 'an object of options', options, 'Call .forEach(fn) on the result.');
  }
  const given = requireOptions(caller, options);
  const runtimeDecoder = globalThis.TextDecoder ?? fallbackDecoder;
  const { start = 0, end = Infinity, encoding, TextDecoder: Decoder = runtimeDecoder } = given;
  const { blockSize, matching, maxLineBytes = 2 ** 26, maxInflatedBytes = 2 ** 30 } = given;
  const named = (option: keyof LinesOptions): string => `${caller}(${subject}, { ${option} })`;
  requireFunction(named('TextDecoder'), Decoder);
  return {
    start: readOffset(named('start'), start),
    end: readOffset(named('end'), end),
    offsets: readChoice(named('offsets'), given.offsets, [false, true]),
    window: readWindow(caller, named('sortedBy'), given),
    onUnsorted: readChoice(named('onUnsorted'), given.onUnsorted, ['scan', 'throw']),
    pattern: matching === undefined ? undefined : readPattern(named('matching'), matching),
    loadKernel,
    newline: readChoice(named('newline'), given.newline, ['any', 'lf']),
    unfinished: readChoice(named('unfinished'), given.unfinished, ['keep', 'skip']),
    encoding: encoding === undefined ? undefined : readLabel(named('encoding'), encoding, Decoder),
    onInvalid: readChoice(named('onInvalid'), given.onInvalid, ['throw', 'replace']),
    Decoder,
    blockSize: blockSize === undefined ? undefined : readBlockSize(named('blockSize'), blockSize),
    maxLineBytes: toCount(named('maxLineBytes'), maxLineBytes),
    maxInflatedBytes: toCount(named('maxInflatedBytes'), maxInflatedBytes),
  };
}

function readBlockSize(option: string, blockSize: number): number {
  if (!(blockSize >= 1)) throw outOfRange(option, '1 or more', blockSize);
  return Math.min(toCount(option, blockSize), MAX_BLOCK_SIZE);
}

/** A fraction is allowed, so that a file can be cut at `size / workers`. */
function readOffset(option: string, offset: unknown): number {
  if (typeof offset === 'number' && offset >= 0) return Math.ceil(offset);
  const error = typeof offset === 'number' ? outOfRange : wrongType;
  throw error(option, 'a byte offset of 0 or more', offset);
}

/** The first choice is the default. */
export function readChoice<T>(option: string, value: T | undefined, choices: readonly T[]): T {
  if (value === undefined) return choices[0];
  if (choices.includes(value)) return value;
  throw wrongType(option, choices.map(spelled).join(' or '), value);
}

function spelled(choice: unknown): string {
  return typeof choice === 'string' ? `'${choice}'` : String(choice);
}

function readWindow(
  caller: string,
  option: string,
  { sortedBy, from, to }: LinesOptions<boolean>,
): KeyWindow | undefined {
  const hasBound = from !== undefined || to !== undefined;
  if (sortedBy === undefined && !hasBound) return undefined;
  if (typeof sortedBy !== 'function') {
    const advice = "The options from and to are keys, and sortedBy gives a line's key.";
    throw wrongType(option, 'a function', sortedBy, advice);
  }
  return hasBound ? new KeyWindow(caller, sortedBy, from, to) : undefined;
}

function readLabel(option: string, value: unknown, Decoder: DecoderClass): string {
  const given = requireString(option, value);
  // Node's own name for UTF-16LE is the one common label that WHATWG lacks.
  const label = given === 'utf16le' ? 'utf-16le' : given;
  let encoding: string;
  try {
    encoding = new Decoder(label).encoding ?? label.toLowerCase();
  } catch {
    const wanted = "a WHATWG label that this runtime knows, such as 'utf-8' or 'windows-1252'";
    throw outOfRange(
      option,
      wanted,
      value,
      'For another, pass a class that knows it as { TextDecoder }.',
    );
  }
  if (encoding !== 'iso-2022-jp') return encoding;
  throw new RangeError(
    `${option} cannot use ISO-2022-JP: what its bytes mean depends on earlier ones, so it cannot ` +
      'be read from the back. Convert the file to UTF-8 first.',
  );
}
