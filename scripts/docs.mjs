// Writes the generated parts of the manual. With --check, fails if any is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { CAPABILITY_TABLE } from 'deiter';
import { figures } from './docs/figures.mjs';
import { reference } from './docs/reference.mjs';
import { markdownTable, withSection } from './markdown.mjs';

const at = (path) => new URL(`../${path}`, import.meta.url);
const CELLS = {
  'double-ended': 'D',
  'forward-only': 'F',
  'backward-only': 'B',
  value: '✓',
  null: '✗',
};
const cellsOf = (helper) => Object.values(CAPABILITY_TABLE[helper]).map((cell) => CELLS[cell]);

function capabilityTable() {
  const groups = new Map();
  for (const helper of Object.keys(CAPABILITY_TABLE)) {
    const cells = cellsOf(helper).join(' ');
    groups.set(cells, [...(groups.get(cells) ?? []), `\`${helper}\``]);
  }
  const rows = [...groups].map(([cells, helpers]) => [helpers.join(', '), ...cells.split(' ')]);
  return markdownTable([['helper', 'on D', 'on F', 'on B'], ...rows]);
}

const SECTIONS = [
  ['README.md', 'table', capabilityTable()],
  ['README.md', 'figures', figures()],
  ['docs/reference.md', 'entries', await reference()],
];

for (const [page, section, text] of SECTIONS) {
  const fresh = await withSection(at(page), section, text);
  if (!process.argv.includes('--check')) writeFileSync(at(page), fresh);
  else if (fresh !== readFileSync(at(page), 'utf8')) {
    console.error(`${page} is out of date in "${section}". Run npm run docs.`);
    process.exitCode = 1;
  }
}
