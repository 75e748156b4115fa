import type { AsyncHooks } from '../core/async-hooks';
import type { Producer } from '../core/cursor';
import { Failure } from './failure';

/** An `AbortSignal`, spelled so that it needs neither Node's types nor the DOM's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** One listener serves all who watch a signal, because Node warns of more than ten. */
interface Subscription {
  readonly watchers: Set<SignalWatcher>;
  readonly listener: () => void;
}

const subscriptions = new WeakMap<Signal, Subscription>();

export const NO_SIGNALS: readonly Signal[] = [];

/**
 * The signals that can stop one cursor. A listener keeps the cursor alive, so a watcher listens
 * only while an abort would have work to do.
 */
export class SignalWatcher {
  private heard = NO_SIGNALS;

  constructor(
    readonly signals: readonly Signal[],
    private readonly idleSignals: readonly Signal[],
    readonly onAbort: () => void,
  ) {}

  get aborted(): Failure | undefined {
    for (const signal of this.signals) {
      if (signal.aborted) return new Failure(reasonOf(signal), true);
    }
    return undefined;
  }

  /** A call is waiting. */
  listen(): void {
    this.listenTo(this.signals);
  }

  /** No call is waiting. */
  rest({ stopsWhileIdle }: Producer<unknown> & AsyncHooks): void {
    this.listenTo(stopsWhileIdle === true ? this.idleSignals : NO_SIGNALS);
  }

  private listenTo(signals: readonly Signal[]): void {
    const { heard } = this;
    if (signals === heard) return;
    this.heard = signals;
    for (const signal of signals) subscribe(signal, this);
    for (const signal of heard) {
      if (!signals.includes(signal)) unsubscribe(signal, this);
    }
  }
}

/** React Native's signals have no reason. */
function reasonOf({ reason }: Signal): unknown {
  if (reason !== undefined) return reason;
  return Object.assign(new Error('This operation was aborted'), { name: 'AbortError' });
}

function subscribe(signal: Signal, watcher: SignalWatcher): void {
  const subscription = subscriptions.get(signal);
  if (subscription) return void subscription.watchers.add(watcher);
  const watchers = new Set([watcher]);
  const listener = (): void => Array.from(watchers).forEach((each) => each.onAbort());
  subscriptions.set(signal, { watchers, listener });
  signal.addEventListener('abort', listener);
}

function unsubscribe(signal: Signal, watcher: SignalWatcher): void {
  const { watchers, listener } = subscriptions.get(signal) as Subscription;
  watchers.delete(watcher);
  if (watchers.size > 0) return;
  subscriptions.delete(signal);
  signal.removeEventListener('abort', listener);
}
