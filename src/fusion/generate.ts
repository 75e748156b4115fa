import { type End, FRONT } from '../core/ends';
import { IDLE, RUNNING } from '../core/guarded';
import type { Shape, SinkKind, SourceKind, StageKind } from './plan';

// The loop does to the cursors just what their own `pull` methods would, field for field, so a
// callback that calls back into the chain finds it as plain pulls would have left it. It handles
// only the steady state. For anything else (the end of the items, a stage that is not idle, a
// spent take) it stops between two items and plain pulls carry on.

interface Fragment {
  /** Runs once, before the loop. */
  readonly setUp?: string;
  /** Must hold for the loop to take another item. */
  readonly condition?: string;
  readonly body: string;
  /** Runs once, if the loop stops before the consumer has its answer. */
  readonly handOver?: string;
}

function nextIndex(counter: string, end: End): string {
  return end === FRONT ? `${counter}.front++` : `${counter}.back--`;
}

/** `stop` leaves the loop when there is no item. */
function sourceFragment(kind: SourceKind, end: End, name: string, stop: string): Fragment {
  const position = end === FRONT ? `${name}.front++` : `--${name}.back`;
  const whenEmpty = `if (${name}.front >= ${name}.back) { ${stop} }`;
  if (kind === 'other')
    return { body: `item = ${name}.pull(${end}); if (item === DONE) { ${stop} }` };
  if (kind === 'range') {
    return {
      setUp: `const { start, step } = ${name};`,
      body: `${whenEmpty} item = start + step * ${position};`,
    };
  }
  return {
    setUp: `const { items } = ${name};`,
    body: `${whenEmpty} const { length } = items;
if (${name}.front >= length) { ${name}.close(); ${stop} }
${end === FRONT ? '' : `if (${name}.back > length) ${name}.back = length;`}
item = items[${position}];`,
  };
}

/** `reject` drops the item and starts on the next. */
function stageFragment(kind: StageKind, end: End, name: string, reject: string): Fragment {
  const idle = `${name}.state = ${IDLE};`;
  if (kind === 'take') {
    return { condition: `${name}.remaining > 0`, body: `${name}.remaining--; ${idle}` };
  }
  const call = `${name}f(item, ${nextIndex(`${name}p`, end)})`;
  return {
    setUp: `const ${name}f = ${name}.callback, ${name}p = ${name}.positions;`,
    body: kind === 'map' ? `item = ${call}; ${idle}` : `if (!${call}) { ${reject} } ${idle}`,
  };
}

function sinkFragment(kind: SinkKind, end: End): Fragment {
  if (kind === 'count') return { body: 'sink.total++;' };
  if (kind === 'toArray') {
    return {
      setUp: 'const out = sink.items;',
      body: 'if (out.length < settings.bufferLimit) out.push(item); else sink.absorb(0, item);',
    };
  }
  const counter = `sink.positions.${end === FRONT ? 'front' : 'back'}`;
  const setUp = `const { callback } = sink; let index = ${counter};`;
  const handOver = `${counter} = index;`;
  const index = end === FRONT ? 'index++' : 'index--';
  if (kind === 'reduce') {
    return {
      setUp: `${setUp} let { total } = sink;`,
      body: `total = callback(total, item, ${index});`,
      handOver: `${handOver} sink.total = total;`,
    };
  }
  return {
    setUp: `${setUp} const { stopsOn } = sink.goal;`,
    body: `if (!!callback(item, ${index}${kind === 'search' ? '' : ', NO_MEMO'}) === stopsOn) {
sink.found = item; return false; }`,
    handOver,
  };
}

/** The text of a function `(c0, sink)` that returns whether plain pulls have more to do. */
export function generate({ stages, source, sink }: Shape): string {
  const links = stages.map((_, depth) => `const c${depth + 1} = c${depth}.input;`);
  // In the order an item passes through them. A reversal is already folded into the ends.
  const guarded = stages
    .map((stage, depth) => ({ ...stage, name: `c${depth}` }))
    .filter(({ kind }) => kind !== 'reverse')
    .reverse();
  const setStates = (state: number, from = 0): string =>
    guarded
      .slice(from)
      .map(({ name }) => `${name}.state = ${state};`)
      .join(' ');

  const fragments = [
    sourceFragment(source.kind, source.end, `c${stages.length}`, `${setStates(IDLE)} break;`),
    ...guarded.map(({ kind, end, name }, order) =>
      stageFragment(kind, end, name, `${setStates(IDLE, order)} continue;`),
    ),
    sinkFragment(sink.kind, sink.end),
  ];
  const all = (part: keyof Fragment): string[] => fragments.flatMap((each) => each[part] ?? []);
  const conditions = [
    ...guarded.map(({ name }) => `${name}.state === ${IDLE}`),
    ...all('condition'),
  ];
  const failures = guarded.map(({ name }) => `if (${name}.state === ${RUNNING}) ${name}.fail();`);

  return [
    'function fusedLoop(c0, sink) {',
    ...links,
    ...all('setUp'),
    `try { while (${conditions.join(' && ') || 'true'}) { let item;`,
    setStates(RUNNING),
    ...all('body'),
    '} } catch (error) {',
    ...failures,
    'throw error; }',
    ...all('handOver'),
    'return true; }',
  ].join('\n');
}
