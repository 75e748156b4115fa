import { from, graphemes, range, rangeFrom } from 'deiter';
import { fileLines } from 'deiter/node';

function show(title, example) {
  const code = String(example).replace(/^\(\) =>\s*|\s*\n\s*/g, '');
  console.log(`\n${title}\n  ${code}`);
  try {
    console.log('  →', example());
  } catch (error) {
    console.log(`  → ${error}`);
  }
}

const log = new URL('app.log', import.meta.url);
const isError = (line) => line.startsWith('ERROR');

show('Reversing copies nothing:', () => range(0, 10).reverse().take(3).toArray());
show('The back works through a chain:', () =>
  from([1, 2, 3, 4])
    .map((x) => x * 10)
    .nextLast(),
);
show('Skipping is O(1):', () => [...range(0, 1e15).slice(-2)]);
show('Text has two ends:', () => graphemes('Hello👋🏽').dropLast(1).join(''));
show('So has a log:', () => [...fileLines(log).filter(isError).slice(-2)]);
show('What cannot work does not compile, and says why if it runs:', () => rangeFrom(0).takeLast(3));
