import { B, D, F } from './sources';

const CELLS = { D, F, B, '✓': 'value', '✗': null };

/** The table as users are promised it, written out apart from the one in the source. */
export const EXPECTED_TABLE = Object.fromEntries(
  Object.entries({
    '✓✓✓': 'forEach toArray some every count includes join drain at sum minBy maxBy pipe',
    '✓✓✗': 'find reduce nextN first findIndex',
    '✓✗✓': 'findLast reduceRight nextLastN last findLastIndex',
    '✓✗✗': 'unpack',
    DFB:
      'tap map filter flatMap slice borrow tee toAsync ' +
      'entries stepBy zipWith chunkBy chunkOn flat intersperse peekable',
    DBF: 'reverse',
    DDD: 'buffered',
    'FF✗': 'indexed take takeWhile chunks windows splitAt scan unique',
    'DF✗': 'drop dropWhile',
    'B✗B': 'takeLast takeLastWhile chunksLast windowsLast',
    'D✗B': 'dropLast dropLastWhile',
  }).flatMap(([[onD, onF, onB], helpers]) =>
    helpers
      .split(' ')
      .map((helper) => [helper, { [D]: CELLS[onD], [F]: CELLS[onF], [B]: CELLS[onB] }]),
  ),
);

/** `[helper, capability, cell]` for every cell. */
export const EVERY_CELL = Object.entries(EXPECTED_TABLE).flatMap(([helper, row]) =>
  Object.entries(row).map(([capability, cell]) => [helper, capability, cell]),
);
