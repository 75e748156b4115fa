import fs from 'node:fs';

export const systemError = (code) => Object.assign(new Error(code), { code });

/**
 * Makes the file system act as a network or FUSE mount may. A test sets the fields of what this gives,
 * and `jest.restoreAllMocks()` undoes it all.
 */
export function mockMount() {
  const { fstatSync, readSync, statSync } = fs;
  const cache = new Map();
  const mount = {
    /** `stat` gives the size and times that it first gave for the file. */
    isCached: false,
    /** `stat` and `fstat` give different devices. */
    disagrees: false,
    /** The code with which a `stat` of a path fails. */
    pathError: undefined,
    /** The codes with which calls fail on an open file that is no longer at `path`. */
    gone: { path: undefined, fstat: undefined, read: undefined },
    /** It runs before each call that does not block. */
    beforeCall() {},
  };

  function cached(stats) {
    const key = `${typeof stats.ino} ${stats.ino}`;
    const { size, mtimeMs, ctimeMs } = (mount.isCached && cache.get(key)) || stats;
    cache.set(key, { size, mtimeMs, ctimeMs });
    return Object.assign(stats, { size, mtimeMs, ctimeMs });
  }

  function statOfPath(path, options) {
    if (mount.pathError) throw systemError(mount.pathError);
    return Object.assign(cached(statSync(path, options)), mount.disagrees && { dev: 0n });
  }

  function refuseIfGone(descriptor, code) {
    if (!code) return;
    const atPath = statSync(mount.gone.path, { throwIfNoEntry: false });
    if (atPath?.ino !== fstatSync(descriptor).ino) throw systemError(code);
  }

  function statOfDescriptor(descriptor, options) {
    refuseIfGone(descriptor, mount.gone.fstat);
    return cached(fstatSync(descriptor, options));
  }

  function readOf(descriptor, ...args) {
    refuseIfGone(descriptor, mount.gone.read);
    return readSync(descriptor, ...args);
  }

  /** The call itself is made at once, so that nothing comes between `beforeCall` and it. */
  const promised =
    (call) =>
    async (...args) => {
      await new Promise(setImmediate);
      mount.beforeCall();
      return call(...args);
    };
  const withCallback =
    (call) =>
    (...args) => {
      const done = args.pop();
      promised(call)(...args).then((answer) => done(null, answer), done);
    };

  jest.spyOn(fs.promises, 'stat').mockImplementation(promised(statOfPath));
  jest.spyOn(fs, 'stat').mockImplementation(withCallback(statOfPath));
  jest.spyOn(fs, 'fstat').mockImplementation(withCallback(statOfDescriptor));
  jest.spyOn(fs, 'fstatSync').mockImplementation(statOfDescriptor);
  jest.spyOn(fs, 'read').mockImplementation(withCallback(readOf));
  return mount;
}
