import fs from 'node:fs';
import path from 'node:path';
// These set up folders as they load, which must outlast every file that shares them.
import '../support/followers';
import '../support/line-sources';

// For mutation testing, which would otherwise start every test file anew for each mutant. The
// other folders read the built package, which holds no mutants.
const { MUTATED_FOLDER = 'src', MUTATION_TESTS = '' } = process.env;

const files = ['unit', 'property']
  .flatMap((folder) =>
    fs
      .readdirSync(path.join(__dirname, '..', folder), { recursive: true })
      .map((name) => path.join(folder, name)),
  )
  .filter((file) => file.endsWith('.test.ts') && new RegExp(MUTATION_TESTS).test(file));

// The folder's own tests go first, as they are the likeliest to kill a mutant.
const isOwn = (file) => file.startsWith(path.join('unit', path.relative('src', MUTATED_FOLDER)));
for (const file of [...files.filter(isOwn), ...files.filter((each) => !isOwn(each))]) {
  describe(file, () => void jest.requireActual(`../${file}`));
}
