import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, temporaryFolder, writeFiles } from './support/files';

const EXAMPLE = join(ROOT, 'examples/openapi-to-python');
const folder = temporaryFolder();
const run = (command: string, ...args: string[]) =>
  spawnSync(command, args, { cwd: folder, encoding: 'utf8' });
const generate = (file: string) => run(process.execPath, join(EXAMPLE, 'generate.js'), file);

const hasPydantic = run('python3', '-c', 'from pydantic import TypeAdapter').status === 0;
const isSkipped = !hasPydantic && !process.env.ALPHANAME_REQUIRE_PYDANTIC;
// Not `console`, whose output Jest may hold back.
if (isSkipped) process.stderr.write('Skipped: the test of examples/openapi-to-python needs pydantic 2.\n');
const withPydantic = isSkipped ? test.skip : test;

/** Imports the generated module with warnings as errors, and gives the data after a trip through a model. */
function roundTrip(description: string, model: string, data: unknown): unknown {
  writeFiles(folder, { 'sdk.py': generate(description).stdout, 'data.json': JSON.stringify(data) });
  const script = `import pathlib, sdk, sys
model = sdk.${model}.model_validate_json(pathlib.Path('data.json').read_bytes())
sys.stdout.buffer.write(model.model_dump_json(by_alias=True, exclude_unset=True).encode())`;
  const { stdout, stderr } = run('python3', '-B', '-W', 'error', '-c', script);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

withPydantic('data keeps its wire names', () => {
  const pet = {
    type: 'mro',
    schema: 's',
    _links: { self: '/' },
    votes: { '+1': 2, '-1': 1 },
    tricks: ['C#', 'C++'],
  };
  const owner = {
    id: 1,
    from: 'a',
    userName: 'b',
    user_name: 'c',
    '2fa': true,
    date: '2024-02-29',
    lastSeen: null,
    pets: [pet],
  };
  expect(roundTrip(join(EXAMPLE, 'pets.json'), 'PetOwner', owner)).toEqual(owner);
});

withPydantic('any string can name a class, a field or a member of an enum', () => {
  const awkward: string[] = JSON.parse(
    readFileSync(join(ROOT, 'packages/core/test/fixtures/awkward-strings.json'), 'utf8'),
  );
  // Half of a surrogate pair is not text to pydantic.
  const names = [...awkward, 'Field', 'Any', 'str', 'list', 'model_config', 'Config'].filter(
    (name) => !/\p{Cs}/u.test(name),
  );
  const each = (value: (name: string) => unknown) =>
    Object.fromEntries(names.map((name) => [name, value(name)]));
  const schemas = {
    ...each(() => ({ enum: ['a'] })),
    'the-word': { enum: names },
    'the-model': {
      properties: each(() => ({ type: 'array', items: { $ref: '#/components/schemas/the-word' } })),
    },
  };
  writeFiles(folder, { 'api.json': JSON.stringify({ components: { schemas } }) });
  const data = each((name) => [name]);
  expect(roundTrip('api.json', 'TheModel', data)).toEqual(data);
});

test('docs/sdk.md shows what the generator prints', () => {
  const [, shown] = /```python\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/sdk.md'), 'utf8'))!;
  expect(generate(join(EXAMPLE, 'pets.json')).stdout.split('\n')).toEqual(
    expect.arrayContaining(shown.split('\n')),
  );
});

test('a reference to another file is an error', () => {
  writeFiles(folder, { 'split.json': '{"components":{"schemas":{"a":{"items":{"$ref":"b.json"}}}}}' });
  expect(generate('split.json')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'b.json is not in this file.\n',
  });
});
