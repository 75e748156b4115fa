const COLORS = ['#2563a8', '#d9822b'];
const [LEFT, PLOT, TOP, BAR, GAP] = [290, 440, 64, 13, 10];

/** An SVG of our speed over the fastest peer: a group of bars for each workload, one for each run. */
export function chart(runs) {
  const lead = ({ peer, times }) => peer / times.deiter;
  const most = Math.ceil(Math.max(...runs.flatMap(({ results }) => results.map(lead))));
  const x = (value) => Math.round(LEFT + (value / most) * PLOT);
  const group = runs.length * BAR + GAP;
  const bottom = TOP + runs[0].results.length * group;
  const text = (left, top, content, extra = '') =>
    `<text x="${left}" y="${top}" ${extra}>${content}</text>`;

  const labels = runs[0].results.map(({ name }, row) =>
    text(LEFT - 8, TOP + row * group + group / 2, name, 'text-anchor="end"'),
  );
  const bars = runs.flatMap(({ title, results }, series) => [
    text(LEFT + series * 200, 44, `■ ${title}`, `fill="${COLORS[series]}"`),
    ...results.flatMap((result, row) => {
      const [top, right] = [TOP + row * group + series * BAR, x(lead(result))];
      return [
        `<rect x="${LEFT}" y="${top}" width="${right - LEFT}" height="${BAR - 1}" fill="${COLORS[series]}"/>`,
        text(
          Math.max(right, x(1)) + 4,
          top + BAR - 3,
          `${lead(result).toFixed(1)}×`,
          'font-size="11"',
        ),
      ];
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${LEFT + PLOT + 50} ${bottom + 24}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="white"/>',
    text(LEFT, 22, 'Speed over the fastest peer (longer is better)', 'font-weight="bold"'),
    ...labels,
    ...bars,
    `<path d="M${x(1)} ${TOP - 6}V${bottom}" stroke="black" stroke-dasharray="3"/>`,
    text(x(1), bottom + 14, 'level', 'text-anchor="middle"'),
    '</svg>\n',
  ].join('\n');
}
