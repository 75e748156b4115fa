import { Aborted } from './interruptions';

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

/** The signals that can stop one cursor. It listens only while it is told to. */
export class SignalWatcher {
  private isListening = false;

  constructor(
    readonly signals: readonly Signal[],
    readonly onAbort: () => void,
  ) {}

  get aborted(): Aborted | undefined {
    for (const signal of this.signals) {
      if (signal.aborted) return new Aborted(signal.reason);
    }
    return undefined;
  }

  listen(isWanted: boolean): void {
    if (isWanted === this.isListening) return;
    this.isListening = isWanted;
    for (const signal of this.signals) {
      if (isWanted) subscribe(signal, this);
      else unsubscribe(signal, this);
    }
  }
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
