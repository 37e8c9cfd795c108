// Random module graphs, with Node as the judge of what they mean.
import { renameProject, type RenameProjectOptions } from 'alphaname';
import fc from 'fast-check';
import { codeOf, type Files, folderWith, run, writeFiles } from './support';

const SEED = Number(process.env.SEED ?? 1);
const GRAPHS = Number(process.env.GRAPHS ?? 80);
const MODULES = 5;
/** They meet each other once they are renamed. */
const NAMES = ['def', 'def_', 'def2', 'fooBar', 'foo_bar', 'FooBar'];

const aName = fc.constantFrom(...NAMES);
const aStatement = fc.record({
  form: fc.constantFrom(
    'const',
    'class',
    'alias',
    'local',
    'star',
    'star',
    'from',
    'from as',
    'through',
    'star as',
    'namespace',
  ),
  name: aName,
  other: fc.nat(MODULES - 1),
  pick: fc.nat(9),
});
type Statement = typeof aStatement extends fc.Arbitrary<infer Value> ? Value : never;

const aCase = fc.record({
  modules: fc.array(fc.array(aStatement, { maxLength: 5 }), { minLength: MODULES, maxLength: MODULES }),
  reads: fc.array(fc.tuple(fc.nat(MODULES - 1), aName, aName), { minLength: 3, maxLength: 10 }),
  listed: fc.option(fc.nat(MODULES - 1), { freq: 2 }),
  options: fc.constantFrom<RenameProjectOptions>(
    { target: 'python' },
    { target: 'python', style: 'idiomatic' },
    { target: 'python', style: 'idiomatic', entry: 'm0.js' },
    { target: 'python', style: 'idiomatic', keep: 'fooBar' },
    { rename: { def: 'foo_bar', FooBar: 'def2' } },
  ),
  order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: MODULES + 1 }),
});
type Case = typeof aCase extends fc.Arbitrary<infer Value> ? Value : never;

/** A named import takes only what a later module exports itself, so that every graph links. */
function moduleText(statements: readonly Statement[], index: number, exportsOf: string[][]): string {
  const exported = (exportsOf[index] = [] as string[]);
  const declared = new Set<string>();
  const lines = statements.map(({ form, name, other, pick }, at) => {
    const from = `from './m${other}.js';`;
    const value = `'${index}.${at}'`;
    const offered = other > index ? exportsOf[other]! : [];
    const imported = offered[pick % offered.length];
    if (form === 'star') return `export * ${from}`;
    const outer = form === 'from' || form === 'through' ? imported : name;
    if (!outer || exported.includes(outer) || declared.has(outer) || (form === 'from as' && !imported))
      return '';
    if (form !== 'local') exported.push(outer);
    declared.add(outer);
    return {
      const: `export const ${name} = ${value};`,
      class: `export class ${name} { static id = ${value} }`,
      alias: `const v${at} = ${value}; export { v${at} as ${name} };`,
      local: `const ${name} = ${value};`,
      from: `export { ${imported} } ${from}`,
      'from as': `export { ${imported} as ${name} } ${from}`,
      through: `import { ${imported} } ${from} export { ${imported} };`,
      'star as': `export * as ${name} ${from}`,
      namespace: `import * as ${name} ${from} export { ${name} };`,
    }[form];
  });
  return [...lines, 'export {};'].join('\n');
}

function filesOf({ modules, reads, listed }: Case): Files {
  const files: Files = {};
  const exportsOf: string[][] = [];
  for (let index = MODULES - 1; index >= 0; index--)
    files[`m${index}.js`] = moduleText(modules[index]!, index, exportsOf);
  // Passing a value to a function would pin it if it is a namespace, so it is only told apart by its members.
  const probe = (value: string): string =>
    `typeof ${value}, ${value}?.id, ${value}?.toString?.().slice(0, 3)`;
  const named = exportsOf.flatMap((names, index) => names.slice(0, 1).map((name) => ({ name, index })));
  const probes = [
    ...reads.flatMap(([index, a, b]) => [probe(`n${index}.${a}`), probe(`n${index}.${a}?.${b}`)]),
    ...named.map(({ index }) => probe(`i${index}`)),
    ...(listed === null ? [] : [`Object.keys(n${listed})`]),
  ];
  files['m5.js'] = [
    ...modules.map((_, index) => `import * as n${index} from './m${index}.js';`),
    ...named.map(({ name, index }) => `import { ${name} as i${index} } from './m${index}.js';`),
    `export default [${probes.join(',\n')}];`,
  ].join('\n');
  return files;
}

/** What each graph computes, which values each of its modules shows, and the names of its first. */
const OBSERVE = `
  const shown = (value) => (typeof value === 'object' ? 'namespace' : (value.id ?? value));
  for (const folder of process.argv.slice(1)) {
    const modules = await Promise.all([0, 1, 2, 3, 4, 5].map((index) => import('file://' + folder + '/m' + index + '.js')));
    const result = modules.pop().default;
    const values = modules.map((module) => Object.values(module).map(shown).sort());
    console.log(JSON.stringify({ result, values, names: Object.keys(modules[0]) }));
  }`;

function observe(folders: readonly string[]): { result: unknown; values: unknown; names: string[] }[] {
  const lines = run(folders[0]!, '--input-type=module', '-e', OBSERVE, ...folders)
    .trim()
    .split('\n');
  return lines.map((line) => JSON.parse(line) as ReturnType<typeof observe>[number]);
}

test('a renamed graph means the same, whatever the order of its files, and is then left alone', () => {
  const cases = fc.sample(aCase, { seed: SEED, numRuns: GRAPHS });
  const folders = cases.map((graph) => folderWith(filesOf(graph)));
  const before = observe(folders);

  let renamedExports = 0;
  for (const [index, graph] of cases.entries()) {
    const options = { ...graph.options, cwd: folders[index]!, exports: 'rename' } as const;
    const result = renameProject('.', options);
    const shuffled = graph.order.map((module) => `m${module}.js`);
    expect(renameProject(shuffled, options)).toEqual(result);
    renamedExports += result.files
      .flatMap(({ renames }) => renames)
      .filter(({ reason }) => reason === 'export').length;
    writeFiles(options.cwd, codeOf(result));
    const input = filesOf(graph);
    expect({ input, code: codeOf(renameProject('.', options)) }).toEqual({ input, code: codeOf(result) });
  }
  expect(renamedExports).toBeGreaterThan(GRAPHS / 4);

  for (const [index, after] of observe(folders).entries()) {
    const input = filesOf(cases[index]!);
    const names = cases[index]!.options.entry ? before[index]!.names : after.names;
    expect({ input, ...after }).toEqual({ input, ...before[index], names });
  }
});
