import { BEFORE, BIN, manyPrograms, Project, PYTHON } from './project';

const ESC = '\x1b';
const FILES = {
  'a b#.js': 'let def;\nfunction f() { let x; { let x; } }\nclass A { from() {} }\n',
  'bad.js': 'let = = 1',
  'film.ts': Buffer.alloc(188),
};

test('--format json is one document with the renames, the reports and the totals', () => {
  const { status, stdout } = new Project(FILES).run('.', ...PYTHON, '--format', 'json');
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    summary: { files: 3, changedFiles: 1, renames: 2, errors: 1, warnings: 1 },
    renames: [
      {
        from: 'def',
        to: 'def_',
        reason: 'keyword',
        target: 'python',
        location: { file: 'a b#.js', line: 1, column: 5 },
      },
      { from: 'x', reason: 'scoping', scope: 'f', related: [{ location: { line: 2, column: 20 } }] },
    ],
    diagnostics: [{ code: 'member-name' }, { code: 'syntax', severity: 'error' }, { code: 'skipped-file' }],
  });
  expect(status).toBe(2);
});

describe('--format sarif', () => {
  // The schema, with the validator that its package uses. That package's own matcher may go to the network.
  const home = require.resolve('@microsoft/jest-sarif');
  const Ajv = require(require.resolve('ajv', { paths: [home] }));
  const schema = require('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
  const validate = new Ajv({ schemaId: 'auto' })
    .addMetaSchema(require(require.resolve('ajv/lib/refs/json-schema-draft-04.json', { paths: [home] })))
    .compile(schema);

  function sarif(...args: string[]) {
    const log = JSON.parse(new Project(FILES).run(...args, '--format', 'sarif', '--check').stdout);
    validate(log);
    expect(validate.errors).toBeNull();
    expect(validate({ ...log, runs: [{}] })).toBe(false);
    return log.runs[0];
  }

  test('is valid, and gives every result a rule and a place', () => {
    const { results, tool } = sarif('.', ...PYTHON);
    const ids = ['rename/keyword', 'rename/scoping', 'member-name', 'syntax'];
    expect(results).toMatchObject(ids.map((ruleId, ruleIndex) => ({ ruleId, ruleIndex })));
    expect(tool.driver.rules).toMatchObject(ids.map((id) => ({ id })));
    expect(results[0].locations).toEqual([
      {
        physicalLocation: {
          artifactLocation: { uri: 'a%20b%23.js' },
          region: { startLine: 1, startColumn: 5 },
        },
      },
    ]);
  });

  test('is valid for a clean run, and for one that could not start', () => {
    expect(sarif('film.ts', ...PYTHON)).toMatchObject({
      results: [],
      invocations: [{ executionSuccessful: true }],
    });
    expect(sarif('missing', ...PYTHON).invocations).toMatchObject([
      { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error' }] },
    ]);
  });
});

describe('a terminal', () => {
  function onTerminal(project: Project, env: Record<string, string>, ...args: string[]): string {
    const pty = 'import pty, sys; pty.spawn(sys.argv[1:])';
    const options = { env: { ...process.env, NO_COLOR: '', TERM: 'xterm', ...env }, input: '' };
    return project.exec('python3', ['-c', pty, process.execPath, BIN, ...args], options).stdout;
  }
  const COLOR = new RegExp(`${ESC}\\[[\\d;]*m`, 'g');

  test('gets colour and a progress bar, which gives way to the summary', () => {
    const screen = onTerminal(new Project(FILES), {}, '.', ...PYTHON);
    expect(screen).toContain(`${ESC}[32m+let def_;${ESC}[0m`);
    expect(screen).toContain(`${ESC}[1;31merror[syntax]`);
    expect(screen).toMatch(/Renaming \[ +\] 0\/3/);
    const lines = screen.split('\r\n').map((line) => line.split(`\r${ESC}[K`).at(-1)!);
    expect(lines.join('\n')).not.toContain('Renaming');
    expect(lines.at(-2)).toMatch(/^2 renames in 1 of 3 files/);
  });

  test('gets no colour under NO_COLOR, and a pipe gets neither colour nor a bar', () => {
    const project = new Project(FILES);
    const screen = onTerminal(project, { NO_COLOR: '1' }, '.', ...PYTHON);
    expect(screen).toContain('+let def_;');
    expect(screen).not.toMatch(COLOR);
    const { stdout, stderr } = project.run('.', ...PYTHON);
    expect(stdout + stderr).not.toMatch(new RegExp(`${ESC}|\r|Renaming`));
  });

  test('--no-color and --color overrule it', () => {
    const project = new Project(FILES);
    expect(onTerminal(project, {}, '.', ...PYTHON, '--no-color')).not.toMatch(COLOR);
    expect(project.run('.', ...PYTHON, '--color').stdout).toContain(`${ESC}[32m+let def_;`);
  });

  test('gets a repeated rename once under --check', () => {
    const screen = onTerminal(new Project(manyPrograms(3)), {}, '.', ...PYTHON, '--check');
    expect(screen.match(/def -> def_/g)).toHaveLength(1);
    expect(screen).toContain('3 times in 3 files: also at src/0001.js:1:5, src/0002.js:1:5');
  });

  test.each([[[]], [['-l']], [['--check']], [['--format', 'json']], [['--debug']]])(
    'cannot be steered by source text or a file name: %j',
    (flags) => {
      const steering = `${ESC}]0;title\x07\x9b2J\u202e`;
      const project = new Project({
        [`a${steering}.js`]: `let def; class A { from() {} } // ${steering}\n`,
        'b.js': `/* ${steering} */ ${ESC}`,
      });
      const screen = onTerminal(project, { TERM: 'dumb' }, '.', ...PYTHON, ...flags);
      expect(screen).toContain('title');
      expect([ESC, '\x07', '\x9b', '\u202e'].filter((character) => screen.includes(character))).toEqual([]);
    },
  );
});

describe('a pipe', () => {
  const script = (project: Project, line: string) =>
    project.exec('sh', ['-c', line, 'sh', process.execPath, BIN, 'src', ...PYTHON]);

  test('that closes is no crash, and the status still tells', () => {
    const project = new Project({ 'src/a.js': `{${BEFORE}}`.repeat(20_000) });
    const { stdout, stderr } = script(project, '{ "$@" --check; echo "status $?" >&2; } | head -n 1');
    expect(stdout).toMatch(/^src\/a\.js:1:6: .*\n$/);
    expect(stderr).toBe('Renames by reason: 20000 keyword.\n20000 renames in 1 of 1 file.\nstatus 1\n');
  });

  test('that closes on both streams does not stop the writing', () => {
    const project = new Project({ ...manyPrograms(3), 'src/0000.js': 'let = = 1' });
    script(project, '"$@" --write 2>&1 | true');
    expect(project.read('src/0002.js')).not.toBe(BEFORE);
  });

  test('that is slow and does not block loses nothing', () => {
    const project = new Project({ 'src/a.js': `let def;\n${'def++;\n'.repeat(50_000)}` });
    const reader = `import os, subprocess, sys, time
r, w = os.pipe(); os.set_blocking(w, False)
subprocess.Popen(sys.argv[1:], stdout=w); os.close(w)
total = len(os.read(r, 1)); time.sleep(0.1)
print(total + len(os.fdopen(r, 'rb').read()))`;
    const { stdout } = project.exec('python3', ['-c', reader, process.execPath, BIN, 'src', ...PYTHON]);
    expect(Number(stdout)).toBe(project.run('src', ...PYTHON).bytes.length);
  });
});
