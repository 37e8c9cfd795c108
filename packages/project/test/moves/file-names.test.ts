import { renameProject, type RenameProjectOptions } from 'alphaname';
import { type Marked, Project, side } from './support';

const PACKAGE = { 'package.json': '{"name":"app","private":true}' };
const FLAGS = ['--target', 'python', '--files', 'rename'];

/** Gives the causes of the pins. */
function check(files: Marked, options: RenameProjectOptions = {}): unknown[] {
  const before = side({ ...PACKAGE, ...files }, 'old');
  const { root } = new Project(before);
  const result = renameProject('.', { cwd: root, target: 'python', files: 'rename', ...options });
  const edited = { ...before, ...Object.fromEntries(result.files.map(({ file, code }) => [file, code])) };
  const nameOf = (name: string) => result.moves.find(({ from }) => from === name)?.to ?? name;
  const after = Object.fromEntries(Object.entries(edited).map(([name, text]) => [nameOf(name), text]));
  expect(after).toEqual(side({ ...PACKAGE, ...files }, 'new'));
  return result.diagnostics.flatMap(({ code, cause }) => (code === 'renamed-mention' ? [] : (cause ?? code)));
}

test('files and folders get names that Python can import, and the program still runs', () => {
  const project = new Project({
    ...PACKAGE,
    'src/my-lib/date-utils.js': `module.exports = require('../import') + 1;`,
    'src/import.js': 'module.exports = 2;',
    'src/list.js': `console.log(require('./my-lib/date-utils.js'));`,
  });
  const before = project.snapshot();
  expect(project.run('.', ...FLAGS, '--check')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('src/import_.js'),
  });
  expect(project.run('.', ...FLAGS, '--write', '--map', 'names.json').status).toBe(0);
  expect(Object.keys(project.snapshot('src')).sort()).toEqual([
    'import_.js',
    'list.js',
    'my_lib/date_utils.js',
  ]);
  expect(project.exec(process.execPath, ['src/list.js']).stdout).toBe('3\n');
  expect(project.run('.', ...FLAGS, '--check').status).toBe(0);
  expect(project.run('--undo', 'names.json').status).toBe(0);
  expect(project.snapshot()).toEqual({ ...before, 'names.json': expect.stringContaining('"version": 2') });
});

test('--out-dir writes the copies under the new names, and moves nothing', () => {
  const files = {
    ...PACKAGE,
    'src/a-b.js': 'module.exports = 1;',
    'src/main.js': `console.log(require('./a-b'));`,
  };
  const project = new Project(files);
  expect(project.run('src', ...FLAGS, '--out-dir', 'py').status).toBe(0);
  expect(project.snapshot()).toMatchObject(files);
  expect(Object.keys(project.snapshot('py'))).toEqual(['a_b.js', 'main.js']);
  expect(project.exec(process.execPath, ['py/main.js']).stdout).toBe('1\n');
});

test('tests, declarations, snapshots and styles move with a file, and keep their suffixes', () => {
  const files = {
    '«userCard→user_card».js': `import './«userCard→user_card».module.css';`,
    '«userCard→user_card».module.css': '',
    'userCard.png': '',
    '«userCard→user_card».d.ts': '',
    '__tests__/«userCard→user_card».test.js': `import '../«userCard→user_card»';`,
    '__tests__/__snapshots__/«userCard→user_card».test.js.snap': '',
    '«loneOne→lone_one».spec.js': '',
    'README.md': 'See `«userCard→user_card».js`.',
  };
  expect(check(files, { style: 'idiomatic' })).toEqual([]);
});

test('a name that is taken gets a suffix if the old one cannot stay, and is reported otherwise', () => {
  const files = {
    '«a-b→a_b_».js': '',
    'a_b.js': '',
    'cD.js': '',
    '«eF→e_f».test.js': '',
    'e_f.css': '',
    'c_d/index.js': '',
    'main.js': `import './«a-b→a_b_»'; import './cD';`,
  };
  expect(check(files, { style: 'idiomatic' })).toEqual(['name-taken']);
});

describe('a doubt keeps the name', () => {
  const imported = { 'lib/a-b.js': '', 'main.js': `import './lib/a-b';` };
  test.each<[string, Marked, RenameProjectOptions?]>([
    ['unimported-file', { 'a-b.js': '' }],
    ['unimported-file', { 'my-lib/a.js': '', 'my-lib/logo.png': '', 'main.js': `import './my-lib/a';` }],
    ['found-by-path', { 'package.json': '{"dependencies":{"next":"15"}}', 'app/a-b/page.js': '' }],
    ['found-by-path', { 'lint-staged.config.js': '', 'main.js': `import './lint-staged.config';` }],
    ['entry-point', { ...imported, 'package.json': '{"name":"a","main":"lib/a-b.js"}' }],
    ['entry-point', { ...imported, 'index.html': '<script src="lib/a-b.js"></script>' }],
    ['entry', imported, { entry: 'lib/a-b.js' }],
    ['computed-path', { ...imported, 'all.js': `import.meta.glob('./lib/*.js');` }],
    ['computed-path', { ...imported, 'all.js': 'import(`./lib/${name}.js`);' }],
    ['computed-path', { ...imported, 'all.js': `fs.readdirSync(path.join(__dirname, 'lib'));` }],
    ['computed-path', { ...imported, 'all.js': `require(base + pick(['a-b']));` }],
    ['glob-lost', { ...imported, 'tool.json': '{"files":["lib/a-*.js"]}' }],
    ['path-left', { ...imported, 'all.js': `start(folder, 'a-b.js');` }],
    ['unedited', { ...imported, 'made.js': `import './lib/a-b';` }, { ignore: 'made.js' }],
    ['keep', imported, { keep: 'a-b' }],
    ['keep', { 'c-d/e(1).js': '', 'main.js': `import './c-d/e(1)';` }, { keep: 'c-d/e(1).js' }],
  ])('%s', (cause, files, options = {}) => {
    expect(new Set(check(files, options))).toEqual(new Set([cause]));
  });

  test('unless it is forced', () => {
    expect(check({ '«a-b→a_b».js': '' }, { force: 'a-b' })).toEqual(['unimported-file']);
  });

  test('but a glob that only chooses the files to check is no doubt', () => {
    const files = {
      'lib/«a-b→a_b».js': '',
      'main.js': `import './lib/«a-b→a_b»';`,
      'tsconfig.json': '{"include":["lib/**/*.js"]}',
      'tailwind.config.js': `export default { content: ['./lib/**/*.{js,ts}'] };`,
    };
    expect(check(files)).toEqual([]);
  });
});
