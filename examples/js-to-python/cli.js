const { readFileSync } = require('node:fs');
const { resolve } = require('node:path');
const { AlphanameError, formatDiagnostic } = require('alphaname/core');
const { toPython } = require('./to-python');

const args = process.argv.slice(2);
const files = args.filter((arg) => arg !== '--no-rename');
if (files.length !== 1) {
  console.error('Usage: npm run -s js-to-python -- [--no-rename] FILE');
  process.exit(2);
}

const [filename] = files;
let source;
try {
  // npm runs a script from the package's root, wherever it was called from.
  const directory = process.env.npm_lifecycle_event === 'js-to-python' ? process.env.INIT_CWD : '.';
  source = readFileSync(resolve(directory, filename), 'utf8');
  process.stdout.write(toPython(source, { filename, rename: files.length === args.length }));
} catch (error) {
  if (error instanceof AlphanameError)
    console.error(formatDiagnostic(error.diagnostic, { source: () => source }));
  else if (error.syscall) console.error(`Cannot read ${filename}: ${error.code}`);
  else throw error;
  process.exitCode = 2;
}
