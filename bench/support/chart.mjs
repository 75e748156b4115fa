const COLORS = ['#2563a8', '#d9822b', '#8a5fb0', '#3a9a5c', '#777777'];
const [LEFT, RIGHT, TOP, BOTTOM] = [60, 620, 44, 340];
const UNITS = ['ns', 'µs', 'ms', 's'];

const text = (x, y, content, extra = '') => `<text x="${x}" y="${y}" ${extra}>${content}</text>`;
const rule = (path) => `<path d="${path}" stroke="#e2e2e2"/>`;

/** A logarithmic axis over the powers of ten that hold `values`. */
function axis(values, from, to) {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.ceil(Math.log10(Math.max(...values)));
  return {
    powers: Array.from({ length: high - low + 1 }, (_, step) => low + step),
    place: (value) => Math.round(from + ((Math.log10(value) - low) / (high - low)) * (to - from)),
  };
}

/** An SVG of time against size. `series` has, under each label, nanoseconds for each of `sizes`. */
export function chart(title, sizes, series) {
  const x = axis(sizes, LEFT, RIGHT);
  const y = axis(Object.values(series).flat(), BOTTOM, TOP);
  const columns = x.powers.flatMap((power) => [
    rule(`M${x.place(10 ** power)} ${TOP}V${BOTTOM}`),
    text(
      x.place(10 ** power),
      BOTTOM + 18,
      (10 ** power).toLocaleString('en'),
      'text-anchor="middle"',
    ),
  ]);
  const rows = y.powers.flatMap((power) => [
    rule(`M${LEFT} ${y.place(10 ** power)}H${RIGHT}`),
    text(
      LEFT - 8,
      y.place(10 ** power) + 4,
      `${10 ** (power % 3)} ${UNITS[Math.floor(power / 3)]}`,
      'text-anchor="end"',
    ),
  ]);
  const curves = Object.entries(series).flatMap(([label, times], n) => {
    const points = times.map((time, at) => `${x.place(sizes[at])},${y.place(time)}`).join(' ');
    return [
      `<polyline points="${points}" fill="none" stroke="${COLORS[n]}" stroke-width="${n === 0 ? 3 : 1.5}"/>`,
      text(LEFT + 12, TOP + 20 + n * 18, `■ ${label}`, `fill="${COLORS[n]}"`),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${RIGHT + 45} ${BOTTOM + 46}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="white"/>',
    text(LEFT, 24, title, 'font-weight="bold"'),
    ...columns,
    ...rows,
    ...curves,
    text((LEFT + RIGHT) / 2, BOTTOM + 38, 'items', 'text-anchor="middle"'),
    '</svg>\n',
  ].join('\n');
}
