// Makes what packages/cli/src/command/launch.ts loads: the command in one file, and its bytecode.
const { isAscii } = require('node:buffer');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const { tmpdir } = require('node:os');
const path = require('node:path');
const { BUNDLE, BYTECODE, loadCommand } = require('../packages/cli/dist/command/launch');
const { copyOf } = require('./copy-libraries');

const packages = path.join(__dirname, '../packages');
const command = path.join(packages, 'cli/src/command');
const routeTo = (place) => path.relative(path.dirname(BUNDLE), place).replaceAll(path.sep, '/');

/** Workspaces come in as source, which makes one scope of them. Each module keeps the place that it has in dist/. */
const workspaces = {
  name: 'workspaces',
  setup(build) {
    build.onResolve({ filter: /^@alphaname\// }, (request) => {
      const [, name, entry = 'index'] = request.path.split('/');
      return { path: path.join(packages, name, 'src', `${entry}.ts`) };
    });
    build.onResolve({ filter: /^[@\w]/ }, (request) => {
      const copy = copyOf(request.path);
      return copy && { path: routeTo(copy), external: true };
    });
    build.onLoad({ filter: /\.ts$/ }, (file) => {
      const source = fs.readFileSync(file.path, 'utf8');
      const [name, , ...inside] = path.relative(packages, file.path).split(path.sep);
      const built = path.join(packages, name, 'dist', ...inside).replace(/ts$/, 'js');
      const declarations = Object.entries({ __dirname: path.dirname(built), __filename: built })
        .filter(([variable]) => source.includes(variable))
        .map(
          ([variable, place]) =>
            `const ${variable} = require('node:path').join(__bundleFolder, ${JSON.stringify(routeTo(place))});`,
        );
      return { contents: declarations.join('') + source, loader: 'ts' };
    });
  },
};

/** Code that is loaded as bytecode cannot call `import()`, so the launcher passes in a function that does. */
function routeImports(code) {
  const { dynamicImports } = require('oxc-parser').parseSync('bundle.js', code).module;
  const starts = [0, ...dynamicImports.map(({ start }) => start).sort((a, b) => a - b)];
  return starts.map((start, index) => code.slice(start, starts[index + 1])).join('__');
}

async function bundle() {
  const { outputFiles } = await require('esbuild').build({
    entryPoints: [path.join(command, 'main.ts')],
    bundle: true,
    platform: 'node',
    target: 'node20',
    // Or esbuild would turn each such literal into a call of `new RegExp`, even in a loop.
    supported: { 'regexp-unicode-property-escapes': true },
    packages: 'external',
    plugins: [workspaces],
    // A smaller text is read sooner, and esbuild wraps each module more cheaply.
    minify: true,
    write: false,
  });
  for (const stale of fs.readdirSync(path.dirname(BUNDLE)).filter((name) => name.endsWith('.bytecode')))
    fs.rmSync(path.join(path.dirname(BUNDLE), stale));
  const text = routeImports(outputFiles[0].text);
  if (!isAscii(Buffer.from(text)))
    throw new Error('The bundle must be ASCII. Escape the character in its regular expression.');
  fs.writeFileSync(
    BUNDLE,
    `(function (require, __bundleFolder, module, __import) {\n${text}return module.exports;\n})\n`,
  );
  // In a process of its own, because the command prints.
  execFileSync(process.execPath, [__filename, '--bytecode'], { stdio: 'pipe', encoding: 'utf8' });
}

/** V8 compiles a function when it is first called, so the command is run in each mode before its bytecode is taken. */
async function saveBytecode() {
  const { main, script } = loadCommand();
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'alphaname-'));
  const sample = fs.readFileSync(path.join(command, 'arguments.ts'), 'utf8');
  fs.writeFileSync(path.join(folder, 'sample.ts'), `${sample}export function range(from: number) {}\n`);
  fs.writeFileSync(path.join(folder, 'package.json'), '{}');
  fs.writeFileSync(path.join(folder, 'alphaname.config.json'), '{ "reserved": ["name"] }');
  process.chdir(folder);
  for (const mode of [[], ['--check'], ['--write']]) await main(['sample.ts', '--target', 'python', ...mode]);
  process.chdir(__dirname);
  fs.rmSync(folder, { recursive: true });
  fs.writeFileSync(BYTECODE, script.createCachedData());
}

void (process.argv[2] === '--bytecode' ? saveBytecode() : bundle());
