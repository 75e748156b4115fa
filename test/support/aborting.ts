import { fromAsync } from '../../src';

/** A pull of a borrowed view that is aborted before the lender answers. */
export async function abortedPoll(lender, method = 'next') {
  const timeout = new AbortController();
  const poll = fromAsync(lender.borrow(), timeout)[method]();
  timeout.abort('timed out');
  await expect(poll).rejects.toBe('timed out');
}

export async function microtasks(count) {
  for (let turn = 0; turn < count; turn++) await undefined;
}
