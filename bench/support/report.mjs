import { cpus, type } from 'node:os';
import { markdownTable, replaceSection } from '../../scripts/markdown.mjs';

const PAGE = new URL('../../docs/performance.md', import.meta.url);
const README = new URL('../../README.md', import.meta.url);

export const hardware = `${cpus().length} cores of ${cpus()[0].model.trim()}, ${type()}`;

export function figure(value, digits = 3) {
  return value === undefined
    ? '–'
    : Number(value.toPrecision(digits)).toLocaleString('en', { maximumFractionDigits: 3 });
}

/** Prints tables, each `{ caption, rows }`. With --write, also puts them in the manual's `section`. */
export async function report(section, tables) {
  const text = tables
    .map(({ caption, rows }) => `${caption}\n\n${markdownTable(rows)}`)
    .join('\n\n');
  console.log(`${text}\n`);
  if (section && process.argv.includes('--write')) await replaceSection(PAGE, section, text);
}

/** With --write, puts a sentence of figures in its place in the README. */
export async function headline(name, sentence) {
  if (process.argv.includes('--write')) await replaceSection(README, name, sentence);
}

export const runtime = `Node ${process.versions.node}`;
