import { CAPABILITY_TABLE, from, fromAsync } from '../../../src';
import { goodArguments, HELPERS } from '../../support/helpers';
import { D } from '../../support/sources';
import { recordWarnings } from '../../support/warnings';

const TWINS = HELPERS.flatMap((name) => {
  const twin = { reduceRight: 'reduce', last: 'first' }[name] ?? name.replace('Last', '');
  return twin === name ? [] : [[twin, name]];
});

const EXTRAS = [
  { signal: AbortSignal.abort(new Error('aborted')) },
  { signal: AbortSignal.abort(new Error('aborted')), highWaterMark: 2 },
  { signal: 1 },
  { inclusive: true },
  'allow-partial',
  true,
  1,
  String,
];

const warnings = recordWarnings();

test('every helper that needs only a back has a twin', () => {
  const needsBack = (name) => CAPABILITY_TABLE[name]['forward-only'] === null && name !== 'unpack';
  expect(TWINS.map(([, last]) => last).sort()).toEqual(HELPERS.filter(needsBack).sort());
});

/** The items all look alike, so that the mirror image of a result is that result. */
async function outcome(open, helper, args) {
  try {
    const made = await open([0, 0, 0])[helper](...args);
    if (helper.endsWith('Index')) return made >= 0;
    return CAPABILITY_TABLE[helper][D] === 'value' ? made : (await made.toArray()).length;
  } catch (error) {
    return error.message.replace(/Last|Right/g, '').replace(/^last/, 'first');
  }
}

describe.each(TWINS)('%s and %s', (front, back) => {
  test.each([from, fromAsync])('take the same further arguments, after %p', async (open) => {
    const given = goodArguments(front);
    const variants = typeof given[0] === 'function' ? [given, given.with(0, () => false)] : [given];
    for (const args of variants.flatMap((some) => EXTRAS.map((extra) => [...some, extra]))) {
      expect([args, await outcome(open, back, args)]).toEqual([
        args,
        await outcome(open, front, args),
      ]);
    }
  });

  test('both obey a signal, or neither does and they say so', async () => {
    const args = [...goodArguments(back), EXTRAS[0]];
    const isObeyed = (await outcome(fromAsync, back, args)) === 'aborted';
    expect(warnings()).toEqual(
      isObeyed ? [] : [expect.stringContaining('does not use the signal')],
    );
  });
});
