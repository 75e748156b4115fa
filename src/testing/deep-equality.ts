import { types } from 'node:util';
import { areOfOneClass, haveSameState } from './object-kinds';

type Pair = readonly [unknown, unknown];
type Collection = Pick<Map<unknown, unknown>, 'entries'>;

/**
 * Deep and strict, but across realms: a test runner may run a test in a realm of its own, whose
 * `Array` is not Node's. What both sides share is not walked.
 */
export function areEqual(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || new Comparison([a, b]).run();
}

class Comparison {
  /** A list and not the call stack, which a long linked list would overflow. */
  private readonly pending: Pair[];
  /** The objects that each object has been compared with, so that a cycle ends. */
  private readonly partners = new Map<object, Set<object>>();

  constructor(
    first: Pair,
    private readonly outer?: Comparison,
  ) {
    this.pending = [first];
  }

  run(): boolean {
    for (let pair = this.pending.pop(); pair; pair = this.pending.pop()) {
      const [a, b] = pair;
      if (Object.is(a, b)) continue;
      if (!isComposite(a) || !isComposite(b)) return false;
      if (this.hasMet(a, b)) continue;
      this.partners.set(a, (this.partners.get(a) ?? new Set()).add(b));
      if (!this.matchOneLevel(a, b)) return false;
    }
    return true;
  }

  private hasMet(a: object, b: object): boolean {
    return Boolean(this.partners.get(a)?.has(b) || this.outer?.hasMet(a, b));
  }

  /** Leaves what the two objects hold in `pending`. */
  private matchOneLevel(a: object, b: object): boolean {
    if (!areOfOneClass(a, b) || !haveSameState(a, b)) return false;
    if (ArrayBuffer.isView(a)) return true;
    if (!this.matchMembers(fieldsOf(a), fieldsOf(b))) return false;
    return isCollection(a) && isCollection(b) ? this.matchMembers(a, b) : true;
  }

  /** In any order. A key that is an object may match an equal one, which has to be searched for. */
  private matchMembers(a: Collection, b: Collection): boolean {
    const rest = new Map(b.entries());
    const unmatched: Pair[] = [];
    for (const [key, value] of a.entries()) {
      if (isComposite(key) && !(rest.has(key) && Object.is(value, rest.get(key)))) {
        unmatched.push([key, value]);
        continue;
      }
      this.pending.push([value, rest.get(key)]);
      if (!rest.delete(key)) return false;
    }
    return (
      unmatched.length === rest.size && unmatched.every((entry) => this.takeEqual(entry, rest))
    );
  }

  private takeEqual(entry: Pair, candidates: Map<unknown, unknown>): boolean {
    for (const candidate of candidates) {
      if (candidates.size === 1) this.pending.push([entry, candidate]);
      else if (!new Comparison([entry, candidate], this).run()) continue;
      return candidates.delete(candidate[0]);
    }
    return false;
  }
}

function isComposite(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function isCollection(value: object): value is Collection {
  return types.isMap(value) || types.isSet(value);
}

function isError(value: object): value is Partial<AggregateError> {
  const tag: unknown = Reflect.get(value, Symbol.toStringTag);
  return types.isNativeError(value) || value instanceof Error || tag === 'DOMException';
}

/** The fields that a spread copies, and those of an error, which it does not. */
function fieldsOf(value: object): Map<unknown, unknown> {
  const fields: Record<PropertyKey, unknown> = { ...value };
  if (isError(value)) {
    const { name, message, cause, errors } = value;
    Object.assign(fields, { name, message, cause, errors });
  }
  return new Map(Reflect.ownKeys(fields).map((key) => [key, fields[key]]));
}
