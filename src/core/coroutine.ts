import { WAIT, type Wait } from './pulled';

/** Work of several calls, any of which may have to wait. It yields when one does. */
export type Coroutine<Result = void> = Generator<Wait, Result, void>;

/** Repeats `call` until it has an answer. */
export function* untilReady<R>(call: () => R | Wait): Coroutine<R> {
  for (;;) {
    const answer = call();
    if (answer !== WAIT) return answer;
    yield WAIT;
  }
}

/** Keeps a coroutine's place between waits. For what happens once, and not for each item. */
export class CoroutineRunner {
  private work: Coroutine | undefined = undefined;

  /** Starts the work, or goes on with it after a wait. */
  run(start: () => Coroutine): Wait | void {
    this.work ??= start();
    if (!this.work.next().done) return WAIT;
    this.work = undefined;
  }
}
