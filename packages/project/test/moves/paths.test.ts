import { type Marked, move, Project, side } from './support';

const PACKAGE = { 'package.json': '{"name":"app","private":true}' };

function check(moves: string, files: Marked): string[] {
  const project = new Project(side({ ...PACKAGE, ...files }, 'old'));
  const reports = move(project, moves);
  expect(project.snapshot()).toEqual(side({ ...PACKAGE, ...files }, 'new'));
  return reports.map(({ message }) => message);
}

describe('each path follows in its own habit', () => {
  test.each<[string, string, Marked]>([
    [
      'extensions and loaders',
      'src/old.ts=src/lib/new.ts',
      {
        'src/«old→lib/new».ts': `import '«./→../»main';`,
        'src/main.ts': `import a from './«old→lib/new»';
          export * from "./«old→lib/new».js";
          import b = require('./«old→lib/new».ts');
          import raw from './«old→lib/new».ts?raw';
          const c = await import(/* webpackChunkName: "old" */ \`./«old→lib/new»\`);
          type D = import('./«old→lib/new»').D;
          declare module './«old→lib/new»' {}
          jest.mock('./«old→lib/new»', () => jest.requireActual('./«old→lib/new»'));
          proxyquire('./«old→lib/new»');
          new Worker(new URL('./«old→lib/new».ts', import.meta.url));
          new URL('«old→lib/new».ts', import.meta.url);
          /** @type {import('./«old→lib/new»').D} */
          /// <reference path="«old→lib/new».ts" />
          // See src/«old→lib/new».ts.
          const old = { ts: 1 }, kept = [old.ts, 'old', './older', 'other/old'];`,
      },
    ],
    [
      'an index',
      'a/index.js=b/index.js c.js=d/index.js e/index.js=e/main.js',
      {
        '«a→b»/index.js': '',
        '«c→d/index».js': '',
        'e/«index→main».js': '',
        'e/f/g.js': `require('«..→../main»'); require('«../→../main»'); '..'.split('.');`,
        'main.js': `require('./«a→b»'); require('./«a→b»/'); require('./«a→b»/index'); require('./«a→b»/index.js');
          require('./«c→d»'); require('./«c→d/index».js'); require('./«e→e/main»');`,
      },
    ],
    [
      'a new extension',
      'a.js=a.mjs b.js=b.ts',
      {
        'a.«js→mjs»': '',
        'b.«js→ts»': '',
        'main.ts': `import './a«→.mjs»'; import './a.«js→mjs»'; import './b'; import './b.js';`,
      },
    ],
    [
      'a file that would hide an index',
      'a.js=b.js',
      { '«a→b».js': '', 'b/index.js': '', 'main.js': `require('./«a→b»'); require('./b«→/index»');` },
    ],
    [
      'paths from a file that moves',
      'test/a.js=test/unit/a.js',
      {
        'index.js': '',
        'test/data/x.json': '{}',
        'test/«→unit/»a.js': `require('..«→/..»'); require('../«→../»built/b'); require('«./→../»data/x');
          path.join(__dirname, «→'..', »'data', 'x.json'); path.join(__dirname, '«→../»data/x.json');
          fs.readFileSync(__dirname + '/«→../»data/x.json'); fs.readFileSync(\`\${__dirname}/«→../»data/x.json\`);
          import(\`«./→../»data/\${name}.json\`); import.meta.glob('«./→../»data/*.json');
          fs.readFileSync('./test/data/x.json'); name.startsWith('../');
          compile("import a from './input'");`,
      },
    ],
    [
      'paths that are joined',
      'data=assets/data',
      {
        '«→assets/»data/x.json': '{}',
        'scripts/a.js': `const root = path.resolve(__dirname, '..');
          path.join(root, '«→assets/»data'); path.join(root, «→'assets', »'data', 'x.json');
          path.join(process.cwd(), '«→assets/»data/x.json'); ['data'].join('data'); fetch(\`\${origin}/data/x\`);`,
      },
    ],
    [
      'aliases',
      'src/ui/a.ts=src/ui/b.ts src/ui/c.ts=src/core/c.ts src/d.ts=tools/d.ts src/e.ts=src/f.ts',
      {
        'tsconfig.json': `{ "compilerOptions": { "baseUrl": "src", // why not
          "paths": { "@/*": ["./*"], "ui/*": ["ui/*"], "one": ["«e→f»"] } }, "files": ["src/«e→f».ts"] }`,
        'src/ui/«a→b».ts': '',
        'src/«ui→core»/c.ts': '',
        'src/ui/stay.ts': '',
        '«src→tools»/d.ts': '',
        'src/«e→f».ts': '',
        'src/main.ts': `import '@/ui/«a→b»'; import 'ui/«a→b».js'; import '«ui→@/core»/c'; import '«@→../tools»/d';
          import 'one'; import '«e→f»';`,
      },
    ],
    [
      "the folder of an alias, and a bundler's aliases",
      'src/ui=src/parts src/lib/a.js=src/lib/b.js',
      {
        'jsconfig.json': '{ "compilerOptions": { "paths": { "@ui/*": ["./src/«ui→parts»/*"] } } }',
        'vite.config.js': `export default { resolve: { alias: { shop: path.resolve(__dirname, 'src/lib') } } };`,
        'src/«ui→parts»/x.js': '',
        'src/lib/«a→b».js': '',
        'src/main.js': `import '@ui/x'; import 'shop/«a→b»'; import '~/lib/«a→b»';`,
      },
    ],
    [
      'workspaces',
      'libs/one/src/a.js=libs/one/src/b.js libs/two/src/c.ts=libs/two/src/d.ts',
      {
        'package.json':
          '{"workspaces":["libs/*"],"imports":{"#one/*":"./libs/one/src/*.js"},"dependencies":{"x":"1"}}',
        'libs/one/package.json': '{"name":"one","main":"src/«a→b»","browser":{"./src/«a→b».js":false}}',
        'libs/one/src/«a→b».js': '',
        'libs/two/package.json':
          '{"name":"two","exports":{"./src/c.ts":"./src/«c→d».ts","./c":"./out/«c→d».js"}}',
        'libs/two/tsconfig.json': '{"compilerOptions":{"rootDir":"src","outDir":"out"}}',
        'libs/two/src/«c→d».ts': '',
        'main.js': `import 'one'; import 'one/src/«a→b».js'; import '#one/«a→b»'; import 'two/c'; import 'x/src/a.js'; // one/#12`,
      },
    ],
    [
      'configs',
      'test=spec',
      {
        'package.json':
          '{"name":"test","scripts":{"test":"mocha «test→spec»","lint":"eslint src «test→spec»/","ci":"npm test && node «test→spec»/a.js"}}',
        'tsconfig.json': '{"include":["«test→spec»","./«test→spec»/**/*"]}',
        'jest.config.js': `module.exports = { roots: ['<rootDir>/«test→spec»'], displayName: 'test' };`,
        '.github/workflows/ci.yml':
          'jobs:\n  test:\n    working-directory: «test→spec»\n    run: node ./«test→spec»/a.js\n',
        '.gitignore': '/«test→spec»/tmp\n«test→spec»/*.log\n',
        '«test→spec»/a.js': '',
        '«test→spec»/image.png': '\0\x01',
      },
    ],
    [
      'pages, styles and components',
      'src/a.js=src/b.js src/_c.scss=src/_d.scss public/e.png=public/f.png',
      {
        'src/«a→b».js': '',
        'src/_«c→d».scss': '',
        'public/«e→f».png': '\0',
        'index.html': '<script src="/src/«a→b».js"></script><img src="/«e→f».png">',
        'src/main.scss': `@use '«c→d»'; a { background: url(../public/«e→f».png) }`,
        'src/Page.astro': `---\nimport './«a→b»';\n---`,
      },
    ],
    [
      'Markdown',
      'guide.md=docs/guide.md src/fastPath.js=src/new name.js',
      {
        'src/«fastPath→new name».js': '',
        'run.sh': '',
        'package.json': '{"repository":"github:us/app"}',
        'links.md': ['us/app/blob/main/«→docs/»', 'us/app/blob/v1/', 'them/app/blob/main/']
          .map((way) => `https://github.com/${way}guide.md`)
          .join(' '),
        'README.md':
          '[a](«→docs/»guide.md#top) [b](./src/«fastPath→new%20name».js)\n\n[c]: ./«→docs/»guide.md',
        '«→docs/»guide.md': `[up](«→../»README.md) [web](https://example.com/guide.md) Run ./run.sh, or require('./x').`,
        'CHANGELOG.md': 'Fixed src/fastPath.js',
      },
    ],
    [
      'what belongs to a file',
      'a.js=lib/b.js a.test.js=lib/b.test.js',
      {
        '«a→lib/b».js': '',
        '«a→lib/b».d.ts': '',
        '«a→lib/b».ios.js': '',
        'a.css': '',
        '«→lib/»__mocks__/«a→b».js': '',
        '«a→lib/b».test.js': `require('./«a→b»');`,
        '«→lib/»__snapshots__/«a→b».test.js.snap': '',
      },
    ],
    [
      'a swap, and a change of case',
      'a.js=b.js b.js=a.js Lib=lib',
      {
        '«a→b».js': `require('./«b→a»'); // first`,
        '«b→a».js': `require('./«Lib→lib»/c');`,
        '«Lib→lib»/c.js': `require('../«a→b»');`,
      },
    ],
  ])('%s', (_, moves, files) => {
    expect(check(moves, files).filter((message) => !message.includes('web server'))).toEqual([]);
  });
});

describe('a warning', () => {
  const next = { 'package.json': '{"dependencies":{"next":"15"}}' };
  test.each<[string, string, Marked]>([
    ['Next.js finds it', 'app/a=app/b', { ...next, 'app/«a→b»/page.js': '', 'app/«a→b»/c/page.js': '' }],
    [
      'Nuxt finds it',
      'pages/a.vue=pages/b.vue',
      { 'package.json': '{"dependencies":{"nuxt":"3"}}', 'pages/«a→b».vue': '', 'c.js': '' },
    ],
    ['may mean lib', 'lib=src', { 'package.json': '{"scripts":{"a":"tool lib"}}', '«lib→src»/a.js': '' }],
    [
      'its own template',
      'Tree.vue=Bush.vue',
      { '«Tree→Bush».vue': '<template><Tree /></template>', 'a.js': '' },
    ],
    ['a tool finds it', 'vite.config.js=build.js', { '«vite.config→build».js': '' }],
    ['an entry point', 'index.js=main.js', { '«index→main».js': '' }],
    ['computed path', 'l/en.js=l/us.js', { 'l/«en→us».js': '', 'a.js': 'require("./l/" + name);' }],
    ['computed path', 'en.js=us.js', { '«en→us».js': '', 'a.js': 'require(path.join(__dirname, name));' }],
    [
      'does not match the new',
      't/a.test.js=t/a.js',
      { 't/a«.test→».js': '', '.mocharc.yml': 'spec: t/*.test.js' },
    ],
    ['its own folder', 'a.js=b/a.js', { '«→b/»a.js': 'fs.readFileSync(path.join(__dirname, name));' }],
    [
      'may mean lib/a.json',
      'lib/a.json=lib/b.json',
      { 'lib/«a→b».json': '', 'c.js': `open(folder, 'a.json');` },
    ],
    ['vendored', 'a.js=b.js', { '«a→b».js': '', 'c.min.js': `require('./a');` }],
  ])('says: %s', (words, moves, files) => {
    expect(check(moves, files)).toEqual([expect.stringContaining(words)]);
  });

  test('is not given for a listing or a computed path that stops at a folder above', () => {
    const script = `fs.readdirSync('libs'); path.join(__dirname, 'libs', name, 'package.json'); name.includes('*');`;
    expect(check('libs/a/b.js=libs/a/c.js', { 'libs/a/«b→c».js': '', 'all.js': script })).toEqual([]);
  });

  test('is not given for a package that moves whole', () => {
    const files = { '«a→b»/package.json': next['package.json'], '«a→b»/pages/c.js': '', 'd.js': '' };
    expect(check('a=b', files)).toEqual([]);
  });
});
