import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const PATIENCE_MS = 240_000;

/** Runs a command and returns what it printed. If it fails, throws with all that it said. */
export function run(command, args, cwd) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd,
    encoding: 'utf8',
    timeout: PATIENCE_MS,
    killSignal: 'SIGKILL',
  });
  if (status === 0) return stdout;
  throw error ?? new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
}

/** An empty folder outside the checkout, which is removed on exit. */
export function temporaryFolder() {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'deiter-check-'));
  process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export function pack() {
  const folder = temporaryFolder();
  run('npm', ['pack', '--silent', '--pack-destination', folder], ROOT);
  return path.join(folder, fs.readdirSync(folder)[0]);
}

/** A new project whose one dependency is `source`. */
export function projectUsing(source) {
  const folder = temporaryFolder();
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
  const install = () =>
    run('npm', ['install', '--loglevel=error', '--no-audit', '--no-fund', source], folder);
  try {
    install();
  } catch (error) {
    // npm can stall for good while it reads a tarball. Any other failure is the package's.
    if (error.code !== 'ETIMEDOUT') throw error;
    install();
  }
  return folder;
}
