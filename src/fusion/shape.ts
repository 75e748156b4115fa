import type { End } from '../core/ends';
import type { SourcePart, StagePart } from '../core/parts';
import type { Sink, SinkKind } from '../helpers/sink';
import { levelsInStep, type Plan } from './plan';

/** All that code is generated from. It has no room for anything of the user's. */
export interface Shape {
  readonly source: { readonly kind: SourcePart['kind']; readonly end: End };
  readonly stages: readonly { readonly kind: StagePart['kind']; readonly end: End }[];
  readonly levelsInStep: number;
}

/** A `sum` is a fold whose total starts as a number. A `step` has no consumer: it answers a pull. */
export type Ending = SinkKind | 'sum' | 'step';

export function shapeOf(plan: Plan): Shape {
  const { source, stages } = plan;
  return {
    source: { kind: source.part.kind, end: source.end },
    stages: stages.map(({ part, end }) => ({ kind: part.kind, end })),
    levelsInStep: levelsInStep(plan),
  };
}

export function endingOf(sink: Sink | undefined): Ending {
  if (!sink) return 'step';
  const { kind } = sink.goal;
  return kind === 'fold' && typeof sink.total === 'number' ? 'sum' : kind;
}

const SOURCES: readonly SourcePart['kind'][] = ['array', 'range', 'steps', 'pulls'];
const STAGES: readonly StagePart['kind'][] = [
  'map',
  'filter',
  'sieve',
  'pass',
  'reverse',
  'take',
  'flatten',
];
const ENDINGS: readonly Ending[] = ['sum', 'collect', 'fold', 'search', 'visit', 'step'];

/** A number that is the same for two plans only if the same code serves both. It is exact. */
export function shapeNumber({ source, stages }: Plan, ending: Ending): number {
  let number = 0;
  for (const { part } of stages) {
    number = number * (STAGES.length + 1) + STAGES.indexOf(part.kind) + 1;
  }
  number = number * SOURCES.length + SOURCES.indexOf(source.part.kind);
  number = number * ENDINGS.length + ENDINGS.indexOf(ending);
  return number * 2 + source.end;
}
