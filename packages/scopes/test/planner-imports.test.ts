import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(__dirname, '../src/plan');

test("the planner imports only the resolver's model, and reads no field of a node", () => {
  const source = readdirSync(folder)
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('');
  expect(new Set(source.match(/(?<=from '\.\.\/resolve\/)[^']+/g))).toEqual(new Set(['model']));
  expect(source).not.toMatch(/\b(node|statement|cause)\.\w/);
});
