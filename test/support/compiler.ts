import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import userConfig from './user.tsconfig.json';

export const ROOT = path.resolve(__dirname, '../..');

export const STRICT_REUSE = pathToFileURL(path.join(__dirname, 'strict-reuse.mjs')).href;

const USERS_OPTIONS = ts.convertCompilerOptionsFromJson(userConfig.compilerOptions, ROOT).options;

/**
 * Compiles `files` (a path in the project to its text, or to null for the text on disk) as a user's
 * strict project would. `deiter` resolves to the built package.
 */
export function compile(files, extraOptions = {}) {
  const options = { ...USERS_OPTIONS, ...extraOptions };
  const texts = new Map(Object.entries(files).map(([name, text]) => [path.join(ROOT, name), text]));
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => texts.get(path.normalize(name)) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...texts.keys()], options, host);
  const errors = ts.getPreEmitDiagnostics(program).map((error) => ts.formatDiagnostic(error, host));
  return { program, errors };
}

/** Runs the text of an ES module, with the names in `scope`, and gives its exports. */
export function runModule(code, scope = {}) {
  const compilerOptions = { target: 'es2022', module: 'commonjs', jsx: 'react-jsx' };
  const { outputText } = ts.transpileModule(code, { compilerOptions, fileName: 'module.tsx' });
  const all = { ...scope, require, exports: {} };
  new Function(...Object.keys(all), outputText)(...Object.values(all));
  return all.exports;
}
