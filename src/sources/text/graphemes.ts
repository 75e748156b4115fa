import { requireString } from '../../core/checks/arguments';
import type { SyncCursor } from '../../core/sync-cursor';
import { isPairAt } from './code-points';
import { pieces } from './pieces';

/** Segmenting works on short stretches, as Node 20 copies the whole input for every segment. */
const STRETCH = 128;

/** The characters through which a break rule can look further back than one code point. */
const CARRIES_CONTEXT = /^[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\p{RI}\p{Join_Control}]/u;

/** Making a segmenter takes longer than segmenting a word. */
const segmenters = new Map<string | undefined, Intl.Segmenter>();
const MAX_SEGMENTERS = 64;

function segmenterFor(locale: Intl.LocalesArgument): Intl.Segmenter {
  const name =
    typeof locale === 'string' || locale === undefined
      ? locale
      : JSON.stringify(Intl.getCanonicalLocales(locale as string[]));
  const segmenter = segmenters.get(name) ?? new Intl.Segmenter(locale);
  if (segmenters.size > MAX_SEGMENTERS) segmenters.clear();
  segmenters.set(name, segmenter);
  return segmenter;
}

export function graphemes(text: string, locale: Intl.LocalesArgument): SyncCursor<string> {
  requireString('graphemes', text);
  const segmenter = segmenterFor(locale);
  /** The known breaks near each end, nearest last. */
  let frontBreaks: number[] = [];
  let backBreaks: number[] = [];

  /** Moves `offset` back if it is inside a surrogate pair. */
  const aligned = (offset: number): number => (isPairAt(text, offset - 1) ? offset - 1 : offset);

  /** The next one or more breaks after `start`, which is a break or a safe start. */
  const breaksAfter = (start: number, back: number): number[] => {
    const breaks: number[] = [];
    for (let length = STRETCH; breaks.length === 0; length *= 2) {
      const stop = Math.min(aligned(start + length), back);
      for (const { index } of segmenter.segment(text.slice(start, stop))) {
        if (index > 0) breaks.push(start + index);
        if (index >= STRETCH) return breaks;
      }
      // The last segment may go on past the stretch, unless the text stops there too.
      if (stop === back) breaks.push(stop);
    }
    return breaks;
  };

  /** An offset at or before `offset` after which segmenting finds the true breaks. */
  const safeStart = (offset: number, front: number): number => {
    let start = aligned(offset);
    while (start > front && CARRIES_CONTEXT.test(text.slice(start, start + 2))) {
      start = aligned(start - 1);
    }
    return Math.max(start, front);
  };

  return pieces(
    text,
    (front, back) => {
      if (frontBreaks.length === 0) frontBreaks = breaksAfter(front, back).reverse();
      return frontBreaks.pop() as number;
    },
    (front, back) => {
      for (let reach = STRETCH; backBreaks.length === 0; reach *= 2) {
        let at = safeStart(back - reach, front);
        if (at === front) backBreaks = [at];
        while (at < back) {
          const breaks = breaksAfter(at, back);
          backBreaks.push(...breaks.filter((offset) => offset < back));
          at = breaks[breaks.length - 1];
        }
      }
      return backBreaks.pop() as number;
    },
  );
}
