// The last n lines of a file that contain some text. It reads from the back and stops when it has them.
import { fileLines } from 'deiter/node';

const [file, text = '', count = '10'] = process.argv.slice(2);

if (file === undefined || !/^\d+$/.test(count)) {
  console.error('Usage: node examples/last-matches.mjs FILE [TEXT] [COUNT]');
  process.exit(2);
}

try {
  const matches = fileLines(file, { matching: text, onInvalid: 'replace' });
  for (const line of matches.takeLast(Number(count)).toArray()) console.log(line);
} catch (error) {
  console.error(error.message);
  process.exit(1);
}
