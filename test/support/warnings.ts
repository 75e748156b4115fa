/** Lets each test of the calling file warn afresh. The function gives what has been warned of. */
export function recordWarnings() {
  let warn;
  beforeEach(() => {
    const isMark = (key) => key.description?.startsWith('deiter.warned');
    for (const mark of Object.getOwnPropertySymbols(globalThis).filter(isMark))
      delete globalThis[mark];
    warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  });
  afterEach(() => warn.mockRestore());
  return () => warn.mock.calls.map(([message]) => message);
}
