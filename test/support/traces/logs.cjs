// Logs as lists of entries, for the recipes and the viewer. The Python files are what Python 3.11's
// logging.exception wrote, node.txt is from Node 20, and java.txt from Java 17. log4j.txt is made up.
const fs = require('node:fs');

/** The entries of a file here, each of which starts with `head`. */
function entriesIn(name, head, edit = (text) => text) {
  const text = edit(fs.readFileSync(`${__dirname}/${name}`, 'utf8')).trimEnd();
  return text.split(new RegExp(`\\n(?=${head})`)).map((entry) => entry.split('\n'));
}

const each = (length, line) => Array.from({ length }, (_, n) => [line(n)]);
const timed = (n) => `2026-03-01 10:00:${10 + n} INFO saved`;

module.exports = {
  'python.txt': entriesIn('python.txt', '2026'),
  'log4j.txt': entriesIn('log4j.txt', '2026'),
  'python-default.txt': entriesIn('python-default.txt', '[A-Z]+:root'),
  'node.txt': entriesIn('node.txt', 'INFO|ERROR'),
  'java.txt': entriesIn('java.txt', '25-Dec'),
  'Java under short dates': entriesIn('java.txt', '17/06', (text) =>
    text.replaceAll('25-Dec-2026', '17/06/09'),
  ),
  'Python whose exception quotes a time': entriesIn('python-default.txt', '2026', (text) =>
    text.replace(/^(?=[A-Z]+:root)/gm, '2026-03-01T10:00:00Z '),
  ),
  'a message of two lines, among lines with times': [...each(9, timed), [timed(9), 'SELECT 1']],
  'one dated line, and then none': [[timed(0)], ...each(60, (n) => `INFO:app:order ${n} saved`)],
  'lines that each look like an exception': each(5, (n) => `org.shop.Orders: saved ${n}`),
  'levels that are padded': each(5, (n) => ` INFO saved ${n}`),
};
