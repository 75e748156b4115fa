import { CAPABILITY_TABLE } from 'deiter';
import { format } from 'prettier';
import { markdownTable } from '../markdown.mjs';
import { exported, functions, members } from './declarations.mjs';

const TASKS = {
  'Make an iterator':
    'from range rangeFrom repeat seq doubleEnded fromEnds fromAsync fromEndsAsync',
  'Read text and files': 'lines graphemes split fileLines fileLinesAsync followLines blobLines',
  'Combine several': 'concat concatAsync zip zipAsync zipWith merge mergeAsync',
  'Change items': 'map flatMap flat scan entries indexed intersperse tap',
  'Choose items':
    'filter unique stepBy slice take takeLast takeWhile takeLastWhile drop dropLast dropWhile dropLastWhile',
  'Group items': 'chunks chunksLast chunkBy chunkOn windows windowsLast',
  'Change the ends': 'reverse buffered toAsync',
  'Read a part, or twice': 'nextN nextLastN unpack peekable borrow splitAt tee',
  'Find an item': 'first last at find findLast findIndex findLastIndex minBy maxBy',
  'Test the items': 'some every includes',
  'Use every item': 'toArray join count sum reduce reduceRight forEach drain',
  'Write your own helpers':
    'pipe adapt checkIterator Iter AsyncIter capabilityOf isDoubleEnded hasFront hasBack CAPABILITY_TABLE resultCapability meet',
  Configure: 'configure',
};

const anyEnds = (item) => `DoubleEnded<${item}> | Forward<${item}> | Backward<${item}>`;
const anyAsyncEnds = (item) => anyEnds(item).replace(/(?<=^|\| )/g, 'Async');

/** What a person needs, in place of the signatures that the compiler does. A test compiles each. */
const SIMPLER_SIGNATURES = {
  from: `from<S extends Source<unknown>>(source: S, options?: { size?: number }): ${anyEnds('ItemOf<S>')}`,
  fromAsync: `fromAsync<S extends AsyncSource<unknown>>(source: S, options?: { signal?: AbortSignal; size?: number }): ${anyAsyncEnds('AsyncItemOf<S>')}`,
  concat: `concat<S extends Source<unknown>[]>(...sources: S): ${anyEnds('ItemOf<S[number]>')}`,
  concatAsync: `concatAsync<S extends AsyncSource<unknown>[]>(...sources: S): ${anyAsyncEnds('AsyncItemOf<S[number]>')}`,
  merge: `merge<S extends Source<unknown>>(inputs: Iterable<S>, compare: (a: ItemOf<S>, b: ItemOf<S>) => number): ${anyEnds('ItemOf<S>')}`,
  mergeAsync: `mergeAsync<S extends AsyncSource<unknown>>(inputs: Iterable<S>, compare: (a: AsyncItemOf<S>, b: AsyncItemOf<S>) => number | PromiseLike<number>, options?: { signal?: AbortSignal }): ${anyAsyncEnds('AsyncItemOf<S>')}`,
};

const listed = Object.values(TASKS).join(' ').split(' ');
const withExamples = [...exported.values()].filter(({ example }) => example);
const unlisted = [...Object.keys(CAPABILITY_TABLE), ...withExamples.map(({ name }) => name)].filter(
  (name) => !listed.includes(name),
);

const groups = [
  ...Object.entries(TASKS).map(([task, names]) => [task, names.split(' ')]),
  ...(unlisted.length > 0 ? [['Other', unlisted]] : []),
];

function rowInWords(helper) {
  const {
    'double-ended': onD,
    'forward-only': onF,
    'backward-only': onB,
  } = CAPABILITY_TABLE[helper];
  const needs = onF && onB ? '' : `Needs ${onF ? 'a front' : onB ? 'a back' : 'both ends'}.`;
  if (onD === 'value') return needs;
  if (onD !== 'double-ended') return `${needs} The result is ${onD}.`;
  if (onF === 'double-ended') return `${needs} The result is double-ended.`;
  if (onF === 'backward-only') return `${needs} The result has the same ends, swapped.`;
  return `${needs} The result has the same ends.`;
}

async function signatureBlock(signatures) {
  const declared = signatures.map((signature) => `function ${signature};`).join('\n');
  const laidOut = await format(declared, {
    parser: 'typescript',
    singleQuote: true,
    printWidth: 109,
  });
  return `\`\`\`text\n${laidOut.replace(/^function |;$/gm, '')}\`\`\``;
}

/** How `deiter/fn` spells a helper or a source, if it has it. */
function asFunction(name) {
  if (!functions.has(name)) return undefined;
  if (name === 'pipe')
    return 'In `deiter/fn`, `pipe(source, ...steps)` applies any number of them.';
  if (!(name in CAPABILITY_TABLE)) return 'Also in `deiter/fn`.';
  const calls = functions.get(name).parameters.map((names) => `${name}(${names.join(', ')})`);
  const longest = calls.sort((a, b) => b.length - a.length)[0];
  return `\`items.${longest}\`, or \`pipe(items, ${longest})\``;
}

/** Leaves out the overloads that only repeat another for async inputs, or for options that may be missing. */
function worthShowing(name, signatures) {
  if (name === 'zipAsync') return signatures.slice(0, 1);
  const repeats = /\(\s*iterator: Async|Options<\w+> \| undefined|options: \w*Options \| undefined/;
  return signatures.filter((signature) => !repeats.test(signature));
}

async function entry(name) {
  const isHelper = name in CAPABILITY_TABLE;
  const { signatures: all, text, example } = (isHelper ? members : exported).get(name);
  const signatures =
    name in SIMPLER_SIGNATURES ? [SIMPLER_SIGNATURES[name]] : worthShowing(name, all);
  if (!example) throw new Error(`${name} has no doc comment with an example.`);
  const ends = isHelper && rowInWords(name).trim();
  const parts = [
    `### ${name}`,
    signatures.length > 0 && (await signatureBlock(signatures)),
    asFunction(name),
    text,
    ends && `_${ends}_`,
    `\`\`\`ts\n${example}\n\`\`\``,
  ];
  return parts.filter(Boolean).join('\n\n');
}

export async function reference() {
  const link = (name) => `[${name}](#${name.toLowerCase()})`;
  const index = groups.map(([task, names]) => [task, names.map(link).join(', ')]);
  const parts = [markdownTable([['task', 'names'], ...index])];
  for (const [task, names] of groups) {
    parts.push(`## ${task}`, ...(await Promise.all(names.map(entry))));
  }
  return parts.join('\n\n');
}
