import type { End } from '../core/ends';
import type { SourceStage, AdapterStage } from '../core/fusion-stage';
import type { Sink, SinkKind } from '../helpers/consumers/sink';
import type { Plan } from './plan';

/** All that code is generated from. A shape has no room for anything of the user's. */
export interface Shape {
  readonly source: { readonly kind: SourceStage['kind']; readonly end: End };
  readonly stages: readonly { readonly kind: AdapterStage['kind']; readonly end: End }[];
  readonly lockstepLevels: number;
}

/** What ends a chain. A `sum` is a fold that starts from a number. */
export type Terminal = SinkKind | 'sum' | 'single pull';

export function terminalOf(sink: Sink | undefined): Terminal {
  if (!sink) return 'single pull';
  const { kind } = sink.collector;
  return kind === 'fold' && typeof sink.accumulator === 'number' ? 'sum' : kind;
}

/**
 * A number that is the same for two plans only if the same code serves both. No two shapes collide.
 */
export function shapeNumber({ source, stages, lockstepLevels }: Plan, terminal: Terminal): number {
  let number = 0;
  for (const { kind } of stages) number = number * 9 + stageDigit(kind);
  number = number * 4 + sourceDigit(source.kind);
  number = number * 6 + terminalDigit(terminal);
  number = number * 2 + source.end;
  return number * 2 + Math.min(lockstepLevels, 1);
}

// Switches, because V8 takes longer to look a string up in a table.

/** Digits start at 1, so that a longer chain never has the number of a shorter one. */
function stageDigit(kind: AdapterStage['kind']): number {
  switch (kind) {
    case 'map':
      return 1;
    case 'filter':
      return 2;
    case 'filterMap':
      return 3;
    case 'pass':
      return 4;
    case 'reverse':
      return 5;
    case 'take':
      return 6;
    case 'flatten':
      return 7;
    case 'pair':
      return 8;
  }
}

function sourceDigit(kind: SourceStage['kind']): number {
  switch (kind) {
    case 'array':
      return 0;
    case 'range':
      return 1;
    case 'producer':
      return 2;
    case 'pulls':
      return 3;
  }
}

function terminalDigit(terminal: Terminal): number {
  switch (terminal) {
    case 'sum':
      return 0;
    case 'collect':
      return 1;
    case 'fold':
      return 2;
    case 'search':
      return 3;
    case 'visit':
      return 4;
    case 'single pull':
      return 5;
  }
}
