import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';

/** `rows[0]` is the header. */
export function markdownTable(rows) {
  const widths = rows[0].map((_, column) =>
    Math.max(3, ...rows.map((row) => `${row[column]}`.length)),
  );
  const line = (cells) =>
    `| ${cells.map((cell, column) => `${cell}`.padEnd(widths[column])).join(' | ')} |`;
  const [header, ...body] = rows;
  return [header, widths.map((width) => '-'.repeat(width)), ...body].map(line).join('\n');
}

/** The page, with `text` between `<!-- name -->` and `<!-- /name -->`. */
export async function withSection(page, name, text) {
  const filepath = fileURLToPath(page);
  const [before, rest] = readFileSync(page, 'utf8').split(`<!-- ${name} -->`);
  const after = rest?.split(`<!-- /${name} -->`)[1];
  if (after === undefined) throw new Error(`${filepath} has no section "${name}".`);
  const replaced = `${before}<!-- ${name} -->\n\n${text}\n\n<!-- /${name} -->${after}`;
  return format(replaced, { ...(await resolveConfig(filepath)), filepath });
}

export async function replaceSection(page, name, text) {
  writeFileSync(page, await withSection(page, name, text));
}
