// Traces random chains through the source and through the last release, which must agree.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT, run, temporaryFolder } from './sandbox.mjs';

const RELEASE = process.argv[2] ?? '0c5d8c3';

const folder = temporaryFolder();
run('git', ['archive', '--output', path.join(folder, 'release.tar'), RELEASE], ROOT);
run('tar', ['-xf', 'release.tar'], folder);

const bundle = path.join(folder, 'released.cjs');
buildSync({
  entryPoints: [path.join(folder, 'src/index.ts')],
  outfile: bundle,
  bundle: true,
  format: 'cjs',
  target: 'es2022',
});

execFileSync('npx', ['jest', '--testMatch', '**/test/release/*.check.ts'], {
  cwd: ROOT,
  env: { ...process.env, RELEASED_BUILD: bundle },
  stdio: 'inherit',
});
