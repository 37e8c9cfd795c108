// Files as people save them: through --write, --undo, standard input, and the diff.
import { spawnSync } from 'node:child_process';
import { truncateSync } from 'node:fs';
import fc from 'fast-check';
import { AFTER, BEFORE, expectError, type Files, Project, PYTHON, utf16be } from './project';

const same = (text: string) => Buffer.from(text);
const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf16le = (text: string) => Buffer.from(text, 'utf16le');

/** `NAME` is `def` before the run, and `def_` after it. */
const FORMS: Record<string, [string, (text: string) => Buffer]> = {
  'bom.js': ['\ufefflet NAME;\n', same],
  'bom-shebang.js': ['\ufeff#!/usr/bin/env node\nlet NAME;\n', same],
  'crlf.js': ['// a\r\nlet NAME;\r\n\r\nNAME++;\r\n', same],
  'mixed.js': ['let NAME;\r\nNAME++;\rNAME--;\n// \u2028NAME;\n', same],
  'no-final-newline.js': ['let NAME;\nNAME', same],
  'no-final-newline-in-context.js': ['let NAME;\n// end', same],
  'astral.js': ['"😀𝒳"; let 𝒳, NAME = "😀" + NAME;\n', same],
  'utf16le.ts': ['\ufeff// 上Ċ😀\r\nlet NAME: 1;\r\nNAME;\r\n', utf16le],
  'utf16be.ts': ['\ufeff// 上Ċ😀\nlet NAME: 1;\nNAME', utf16be],
  'utf16le-unmarked.js': ['let NAME;\n', utf16le],
  'utf16be-unmarked.js': ['let NAME;\n', utf16be],
  'latin1.js': ['// café \x80\x85\xff\nlet été, NAME = "ü";\n', latin1],
  'latin1-like-utf8.js': ['let café = 1, NAME = "«CAFÉ»";\n', latin1],
  'latin1-much-like-utf8.js': ['let café, NAME = "\\"É» É»"; // Ã© Ã¨\n', latin1],
  'utf8-under-latin1-comment.js': ['/* déjà été */ let \xcf\x80, NAME;\n', latin1],
  'stray-byte.js': ['// \xe9\xed\xa0\x80\nlet gr\xc3\xb6\xc3\x9fe = "\xff\xf0\x9f\x92\x80", NAME;\n', latin1],
  'bom-stray-byte.js': ['\xef\xbb\xbf/* \xe9 */ let NAME;\n', latin1],
  'nul.js': ['let NAME = "\0\0\0";\n', same],
  'jsx.js': ['let NAME = <a b={NAME} />;\n', same],
  'flow.js': ['// @flow\nlet NAME: ?string = NAME;\n', same],
  'return.js': ['let NAME;\nif (NAME) return;\n', same],
  'with spaces/a b.js': ['let NAME;\n', same],
  'größe/名前 2.js': ['let NAME;\n', same],
  'odd"\\\t\n\x1b name.js': ['let NAME;\n', same],
};

function formsWith(name: string): Files {
  return Object.fromEntries(
    Object.entries(FORMS).map(([file, [text, save]]) => [`src/${file}`, save(text.replaceAll('NAME', name))]),
  );
}

const before = new Project(formsWith('def')).snapshot('src');
const after = new Project(formsWith('def_')).snapshot('src');

test('each comes back in its own form, and is restored byte for byte', () => {
  const project = new Project(formsWith('def'));
  expect(project.run('src', ...PYTHON, '--write', '--map', 'names.json').status).toBe(0);
  expect(project.snapshot('src')).toEqual(after);
  expect(project.run('--undo', 'names.json').status).toBe(0);
  expect(project.snapshot('src')).toEqual(before);
});

test('standard output has the form of standard input', () => {
  const input = formsWith('def')['src/utf16be.ts'];
  const { bytes } = new Project().runWith({ input }, '-', '--stdin-filepath', 'a.ts', ...PYTHON);
  expect(bytes.toString('latin1')).toBe(after['utf16be.ts']);
});

test('a Latin-1 file that becomes plain ASCII is restored as Latin-1', () => {
  const project = new Project({ 'a.js': latin1('let café;') });
  project.run('a.js', '--ascii', '--write', '--map', 'names.json');
  expect(project.read('a.js')).toBe('let cafe;');
  project.run('--undo', 'names.json');
  expect(project.snapshot()['a.js']).toBe('let café;');
});

test('a name that the encoding cannot hold is refused', () => {
  const project = new Project({ 'a.js': latin1('let é;') });
  expectError(project.run('a.js', '--rename', 'é=π', '--write'), "a.js is in Latin-1, which cannot hold 'π'");
  expect(project.snapshot()).toEqual({ 'a.js': 'let é;' });
});

test('a byte-order mark is no column', () => {
  expect(new Project({ 'a.js': `\ufeff${BEFORE}` }).run('.', ...PYTHON, '--check').stdout).toMatch(
    /^a\.js:1:5:/,
  );
});

test('an MPEG stream is skipped with a note, however large', () => {
  const stream = (head: number[], fill: (at: number) => number) =>
    Buffer.from(Array.from({ length: 188 * 8 }, (_, at) => head[at % 188] ?? fill(at)));
  const project = new Project({
    'padding.ts': stream([0x47, 0x1f, 0xff, 0x10], () => 0xff),
    'noise.ts': stream([0x47, 0x60, 0x00, 0x10], (at) => (at * at * 31 + at) % 251),
    'film.ts': stream([0x47, 0x40, 0x00, 0x10], () => 0),
  });
  truncateSync(project.path('film.ts'), 3e9);
  const { status, stderr } = project.run('.', ...PYTHON, '--write');
  expect(stderr.match(/note\[skipped-file\]: \w+\.ts .* binary/g)).toHaveLength(3);
  expect(status).toBe(0);
});

// The test command needs only Node and python3.
const withGit = spawnSync('git', ['--version']).error ? describe.skip : describe;

withGit('git apply', () => {
  function apply(project: Project, cwd: string, ...args: string[]): void {
    const input = project.runWith({ cwd }, ...args).bytes;
    expect(project.exec('git', ['apply', '--whitespace=nowarn'], { cwd, input })).toMatchObject({
      status: 0,
      stderr: '',
    });
  }

  test.each(['.', 'src'])('accepts the diff of every form, from %s in a repository', (folder) => {
    const project = new Project(formsWith('def'));
    project.exec('git', ['init', '--quiet']);
    apply(project, project.path(folder), '.', ...PYTHON);
    expect(project.snapshot('src')).toEqual(after);
  });

  test('accepts the diff of files outside the working folder, where the summary says', () => {
    const project = new Project({ 's/a.js': BEFORE, 't/b.js': BEFORE });
    project.exec('git', ['init', '--quiet']);
    const cwd = project.path('t');
    const { bytes, stderr } = project.runWith({ cwd }, '../s', '.', ...PYTHON);
    expect(stderr).toContain("'git -C .. apply'");
    expect(project.exec('git', ['-C', '..', 'apply'], { cwd, input: bytes }).status).toBe(0);
    expect([project.read('s/a.js'), project.read('t/b.js')]).toEqual([AFTER, AFTER]);
  });

  test('gives what --write gives, wherever the changes fall', () => {
    const line = fc.constantFrom('', ';', ';', ';', ';', ';', 'def;', '({ def }, def);');
    const file = fc.tuple(
      fc.array(line, { maxLength: 40, size: 'max' }),
      fc.nat(40),
      fc.constantFrom('\n', '\r\n'),
    );
    const texts = fc.sample(file, { numRuns: 150, seed: 1 }).map(([lines, at, end]) =>
      // Taking off a needless alias joins lines.
      lines
        .toSpliced(at, 0, at % 2 ? 'export let def;' : `import { def_${end}as${end}def } from 'x';`)
        .join(end),
    );
    const files = Object.fromEntries(texts.map((text, index) => [`${index}.js`, text]));
    const [patched, written] = [new Project(files), new Project(files)];
    apply(patched, patched.root, '.', ...PYTHON);
    written.run('.', ...PYTHON, '--write');
    expect(patched.snapshot()).toEqual(written.snapshot());
    expect(patched.snapshot()).not.toEqual(files);
  });

  test('copes with every line changing, and with every change on one line', () => {
    const text = (name: string, end: string) => `let ${name};${`${name}++;${end}`.repeat(100_000)}`;
    const project = new Project({ 'lines.js': text('def', '\n'), 'line.js': text('def', '') });
    apply(project, project.root, '.', ...PYTHON);
    expect(
      project.read('lines.js') === text('def_', '\n') && project.read('line.js') === text('def_', ''),
    ).toBe(true);
  });
});
