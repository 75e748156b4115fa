// Writes the generated parts of the manual. With --check, fails if any is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { CAPABILITY_TABLE } from 'deiter';
import ts from 'typescript';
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

/** Each name that has a doc comment with an example in `paths`, with the parts of that comment. */
function documented(...paths) {
  return paths.flatMap((path) => {
    const file = ts.createSourceFile(
      fileURLToPath(at(path)),
      readFileSync(at(path), 'utf8'),
      ts.ScriptTarget.Latest,
      true,
    );
    return file.statements
      .flatMap((node) => node.members ?? node)
      .flatMap((node) => {
        const doc = node.jsDoc?.at(-1);
        const example = doc?.tags?.find(({ tagName }) => tagName.text === 'example');
        if (!example) return [];
        const { name } = node.declarationList?.declarations[0] ?? node;
        const parameters = node.parameters?.map(
          (each) =>
            `${each.dotDotDotToken ? '...' : ''}${each.name.text}${each.questionToken || each.initializer ? '?' : ''}`,
        );
        return { name: name.text, parameters, text: doc.comment, example: example.comment };
      });
  });
}

function entry({ name, parameters, text, example }, row) {
  const heading = `### ${name}${parameters ? `(${parameters.join(', ')})` : ''}`;
  return [heading, ...(row ? [row] : []), text, `\`\`\`ts\n${example}\n\`\`\``].join('\n\n');
}

function helperEntry(helper) {
  const [onD, onF, onB] = cellsOf(helper.name);
  return entry(helper, `D → ${onD}, F → ${onF}, B → ${onB}.`);
}

const inApi = (...names) => names.map((name) => `src/api/${name}.ts`);
const helpers = documented(...inApi('types/lazy', 'types/partial', 'types/consumers'));
const missing = Object.keys(CAPABILITY_TABLE).filter(
  (name) => !helpers.some((helper) => helper.name === name),
);
if (missing.length > 0) throw new Error(`No doc comment with an example: ${missing.join(', ')}.`);

const entries = (...paths) =>
  documented(...paths)
    .map((each) => entry(each))
    .join('\n\n');
const SECTIONS = [
  ['README.md', 'table', capabilityTable()],
  [
    'docs/reference.md',
    'sources',
    entries(
      ...inApi('from', 'range', 'concat', 'zip', 'merge', 'seq', 'text', 'from-ends'),
      'src/api/from-async.ts',
      'src/node/file-lines.ts',
      'src/api/byte-lines.ts',
    ),
  ],
  ['docs/reference.md', 'helpers', helpers.map(helperEntry).join('\n\n')],
  [
    'docs/reference.md',
    'utilities',
    entries('src/capability.ts', 'src/api/guards.ts', 'src/core/settings.ts'),
  ],
];

for (const [page, section, text] of SECTIONS) {
  const fresh = await withSection(at(page), section, text);
  if (!process.argv.includes('--check')) writeFileSync(at(page), fresh);
  else if (fresh !== readFileSync(at(page), 'utf8')) {
    console.error(`${page} is out of date in "${section}". Run npm run docs.`);
    process.exitCode = 1;
  }
}
