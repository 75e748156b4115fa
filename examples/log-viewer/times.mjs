// Finds the time in a line of a log. It is taken as it is written, to the second, with no zone.

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const MONTH = `(?<month>${MONTHS.join('|')})`;
const CLOCK = String.raw`(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d)`;

const FORMATS = [
  // ISO, and nginx's error log: 2026-01-05T10:00:00, 2026/01/05 10:00:00
  String.raw`(?<year>\d{4})[-/](?<month>\d\d)[-/](?<day>\d\d)[T ]${CLOCK}`,
  // Access logs: [05/Jan/2026:10:00:00 +0100]
  String.raw`\[(?<day>\d\d)/${MONTH}/(?<year>\d{4}):${CLOCK}`,
  // Apache's error log: [Mon Jan 05 10:00:00.123456 2026]
  String.raw`^\[\w{3} ${MONTH} +(?<day>\d+) ${CLOCK}[.\d]* (?<year>\d{4})`,
  // syslog: Jan  5 10:00:00
  String.raw`^(?:<\d+>)?${MONTH} +(?<day>\d+) ${CLOCK}`,
].map((source) => new RegExp(source));

const JSON_TIME =
  /"(?:time|@?timestamp|ts|@?t|asctime|time_local)"\s*:\s*(?:"(?<text>[^"]*)"|(?<unix>\d{10}))/;

/** The message of an exception may quote a time, which is not the time of an entry. */
const IN_STACK_TRACE =
  /^(\s|Caused by:|([\w.$]*(Error|Exception)|([a-z]\w*\.)+[A-Z][\w$]*|([A-Z][a-z]+){2,}):)/;
const CLOCK_ALONE = /^\[?\d\d:\d\d/;

const DAY = 24 * 3600 * 1000;
const AVERAGE_YEAR = 365.25 * DAY;

const yearOf = (time) => new Date(time).getUTCFullYear();

/** A clock with no date can start an entry, though it cannot be jumped to. */
export function hasTime(line) {
  return CLOCK_ALONE.test(line) || timeOf(line, 0) !== undefined;
}

/**
 * The middle of the span from one line's time to a later one's, in the year closest to `near`. The
 * span never starts in a later year than that of `near`.
 */
export function middleOf(firstLine, lastLine, near) {
  const first = timeOf(firstLine, near);
  const last = timeOf(lastLine, first - DAY + AVERAGE_YEAR / 2);
  const middle = (first + last) / 2;
  const closest = middle + AVERAGE_YEAR * Math.round((near - middle) / AVERAGE_YEAR);
  return yearOf(timeOf(firstLine, closest)) > yearOf(near) ? closest - AVERAGE_YEAR : closest;
}

/** Milliseconds, or `undefined`. A time with no year gets the year that puts it closest to `near`. */
export function timeOf(line, near) {
  if (IN_STACK_TRACE.test(line)) return undefined;
  const field = line.startsWith('{') ? JSON_TIME.exec(line)?.groups : undefined;
  // The first ten digits of a Unix time are its seconds, whatever its unit.
  if (field?.unix) return field.unix * 1000;
  const text = field ? `[${field.text}` : line;
  // A message may quote another time, so the one furthest left counts.
  const [first] = FORMATS.map((format) => format.exec(text))
    .filter(Boolean)
    .sort((a, b) => a.index - b.index);
  return first && toMilliseconds(first.groups, near);
}

function toMilliseconds({ year, month, day, hour, minute, second }, near) {
  const monthIndex = MONTHS.includes(month) ? MONTHS.indexOf(month) : month - 1;
  const inYear = (fullYear) => Date.UTC(fullYear, monthIndex, day, hour, minute, second);
  if (year) return inYear(year);
  const nearYear = yearOf(near);
  return inYear(nearYear + Math.round((near - inYear(nearYear)) / AVERAGE_YEAR));
}
