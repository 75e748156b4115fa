import { readFileSync } from 'node:fs';

const PAGE = new URL('../../docs/performance.md', import.meta.url);

/** The caption of a measured table, and its rows as objects by column. */
function tableIn(section) {
  const [, text] = readFileSync(PAGE, 'utf8').split(new RegExp(`<!-- /?${section} -->`));
  const lines = text.trim().split('\n');
  const cellsOf = (line) =>
    line
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim());
  const [header, , ...body] = lines.filter((line) => line.startsWith('|')).map(cellsOf);
  const rows = body.map((cells) => Object.fromEntries(header.map((name, at) => [name, cells[at]])));
  return { caption: lines[0], header, rows };
}

function chains() {
  const { rows } = tableIn('peers');
  const [first] = rows;
  const [peerTime, peer] = first['fastest peer'].split(', ');
  const compared = rows.filter((row) => parseFloat(row['Array methods']) > 0);
  const lost = compared.filter((row) => Number(row['Array methods']) < Number(row.deiter));
  return (
    `\`map\`, \`filter\`, \`reduce\` over 10,000 numbers takes ${first.deiter} ns an item. ${peer}, the fastest ` +
    `other lazy library, takes ${peerTime} ns, and Array methods take ${first['Array methods']} ns. ` +
    `But Array methods are faster on ${lost.length} of our ${compared.length} chains of that length.`
  );
}

function tail() {
  const { header, rows } = tableIn('files');
  const log = header.at(-1);
  const timeOf = (task) => rows.find((row) => row.task === task)[log].split(', ')[0];
  return (
    `In a ${log}, the last 100 lines take ${timeOf('last 100 lines')}, and one minute from the middle ` +
    `takes ${timeOf('one minute in the middle')}.`
  );
}

function search() {
  const { caption, header, rows } = tableIn('search');
  const ripgrep = header.at(-1);
  const [size] = /\d+ MB/.exec(caption);
  return `Searching ${size} for a rare text takes ${rows[0].sync} ms, and ${ripgrep} takes ${rows[0][ripgrep]} ms.`;
}

/** The README's figures, taken from the measured tables so that they cannot differ. */
export function figures() {
  const [runtime] = /Node \d+/.exec(tableIn('peers').caption);
  return `On ${runtime}:\n\n- ${chains()}\n- ${tail()}\n- ${search()}`;
}
