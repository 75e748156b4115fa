import { cpus, type } from 'node:os';
import { figures } from '../../scripts/docs/figures.mjs';
import { markdownTable, replaceSection } from '../../scripts/markdown.mjs';

const PAGE = new URL('../../docs/performance.md', import.meta.url);
const README = new URL('../../README.md', import.meta.url);

export const hardware = `${cpus().length} cores of ${cpus()[0].model.trim()}, ${type()}`;

export function figure(value, digits = 3) {
  return value === undefined
    ? '–'
    : Number(value.toPrecision(digits)).toLocaleString('en', { maximumFractionDigits: 3 });
}

/** Prints tables, each `{ caption, rows }`. With --write, also puts them in the manual's `section`, and renews the README's figures. */
export async function report(section, tables) {
  const text = tables
    .map(({ caption, rows }) => `${caption}\n\n${markdownTable(rows)}`)
    .join('\n\n');
  console.log(`${text}\n`);
  if (!section || !process.argv.includes('--write')) return;
  await replaceSection(PAGE, section, text);
  await replaceSection(README, 'figures', figures());
}

export const runtime = `Node ${process.versions.node}`;
