// Programs that make a careless renamer quadratic. The benchmark times them, and a test counts their steps.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { renameProject, renameSource } from 'alphaname';
import { DiagnosticFormatter, UniqueNames } from 'alphaname/core';
import alphaname from 'alphaname/eslint';
import { Linter } from 'eslint';

const PYTHON = { target: 'python' };
const ONE_NAME = { rename: () => 'v' };

const repeat = (count, line, separator = '\n') =>
  Array.from({ length: count }, (_, index) => line(index)).join(separator);

function renaming(size, options, program) {
  return {
    size,
    prepare(count) {
      const text = program(count);
      return () => renameSource(text, options);
    },
  };
}

/** Many functions, each with an outer name of its own, inside one another. */
function nested(depth) {
  const open = repeat(depth, (index) => `function f${index}(a${index}) { let len = top;`);
  const uses = repeat(depth * 5, (index) => `use(top, len, a${index % depth});`);
  return `let top; ${open} ${uses} ${'}'.repeat(depth)}`;
}

/** A folder of modules, each of which exports a name, and passes on all those of the next. */
function writeStarChain(length) {
  const folder = mkdtempSync(join(tmpdir(), 'alphaname-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  for (let index = 0; index < length; index++) {
    const rest = index + 1 < length ? `export * from './m${index + 1}.js';` : '';
    const use = `import { a$${index} as own } from './m0.js';`;
    writeFileSync(join(folder, `m${index}.js`), `${rest} export const a$${index} = 1; ${use}`);
  }
  return folder;
}

/** One TypeScript file whose members are renamed. */
function renamingMembers(size, program) {
  return {
    size,
    prepare(count) {
      const folder = mkdtempSync(join(tmpdir(), 'alphaname-bench-'));
      process.once('exit', () => rmSync(folder, { recursive: true }));
      writeFileSync(join(folder, 'tsconfig.json'), '{ "compilerOptions": { "lib": ["es5"], "types": [] } }');
      writeFileSync(join(folder, 'a.ts'), program(count));
      return () => renameProject('a.ts', { ...PYTHON, cwd: folder, style: 'idiomatic', members: 'rename' });
    },
  };
}

/** `size` is the larger of the two sizes that are compared. */
export const SHAPES = {
  'many names in one scope': renaming(100_000, ONE_NAME, (count) =>
    repeat(count, (index) => `let a${index} = a0;`),
  ),
  'sibling blocks that share one name': renaming(100_000, PYTHON, (count) =>
    repeat(count, () => '{ let id; id++; }'),
  ),
  'sibling blocks that cannot share it': renaming(100_000, PYTHON, (count) =>
    repeat(count, () => '{ let i; use(() => i); }'),
  ),
  'sibling blocks beside the names that they would get': renaming(100_000, PYTHON, (count) =>
    repeat(count / 2, (index) => `{ let id; use(() => id); } { let id${index}; }`),
  ),
  'sibling blocks with unique names': renaming(100_000, { unique: 'file' }, (count) =>
    repeat(count, () => '{ let i; }'),
  ),
  'sibling blocks with hoisted functions': renaming(50_000, PYTHON, (count) =>
    repeat(count, (index) => `{ function $${index}() {} }`),
  ),
  'many functions that call eval': renaming(50_000, PYTHON, (count) =>
    repeat(count, (index) => `function f${index}(id) { eval(s); }`),
  ),
  'deep nesting with references to the top': renaming(10_000, ONE_NAME, nested),
  "keys at the end of a long chain from a package's macro": renaming(
    50_000,
    { ...PYTHON, style: 'idiomatic' },
    (count) => {
      const chain = repeat(count / 2, (index) => `const a${index + 1} = a${index}.b;`);
      const keys = repeat(count / 2, (index) => `const { myKey${index} } = a${count / 2}\`\${a${index}}\`;`);
      return `import a0 from 'p/macro'; ${chain} ${keys}`;
    },
  ),
  "calls of create('x')": {
    size: 1_000_000,
    prepare: (count) => () => {
      const names = new UniqueNames();
      for (let call = 0; call < count; call++) names.create('x');
    },
  },
  'a chain of export *': {
    size: 2000,
    prepare(count) {
      const folder = writeStarChain(count);
      return () => renameProject(folder, { ...PYTHON, exports: 'rename' });
    },
  },
  'members, and strings that build names': renamingMembers(3000, (count) =>
    repeat(
      count,
      (at) =>
        `({ someKey${at}: 1 }).someKey${at}; (key: string) => [key + 'End${at}', \`start${at}\${key}\`];`,
    ),
  ),
  'a union of action types': renamingMembers(1000, (count) => {
    const union = repeat(count, (at) => `{ kind: 'k${at}'; someKey${at}: number }`, ' | ');
    const uses = repeat(
      count,
      (at) => `send({ kind: 'k${at}', someKey${at}: 1 }); log(last); tell(last); send(read());`,
    );
    return `type Action = ${union}; let last: Action; const send = (action: Action) => (last = action).kind;
      const log = (it: unknown) => it, tell = (it: { kind: string }) => it, read = (): any => 0; ${uses}`;
  }),
  "interleaved names in ESLint's fixes": {
    size: 3000,
    prepare(count) {
      const names = repeat(count, (index) => `$${10_000 + index}`, ', ');
      const config = { plugins: { alphaname }, rules: { 'alphaname/safe-names': ['error', PYTHON] } };
      // `--format json` and `--cache` write out the fix of each report.
      return () => JSON.stringify(new Linter().verify(`let ${names};\nuse(${names});`, config)).length;
    },
  },
  'many diagnostics on one line': {
    size: 50_000,
    prepare(count) {
      const text = `use(${repeat(count, () => '{ from: 1 }', ', ')});`;
      return () => {
        const formatter = new DiagnosticFormatter({ source: () => text });
        return renameSource(text, { ...PYTHON, filename: 'a.js' }).diagnostics.map((report) =>
          formatter.format(report),
        );
      };
    },
  },
};
