import fs from 'node:fs';
import path from 'node:path';

// For mutation testing, which would otherwise start every test file anew for each mutant. The
// other folders read the built package, which holds no mutants.
for (const folder of ['unit', 'property']) {
  const names = fs.readdirSync(path.join(__dirname, '..', folder), { recursive: true });
  for (const name of names.filter((each) => each.endsWith('.test.ts'))) {
    describe(`${folder}/${name}`, () => void jest.requireActual(`../${folder}/${name}`));
  }
}
