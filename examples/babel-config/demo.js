// Shows the input, then what `babel input/range.js` prints when it is run in this folder.
const { execFileSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');

const input = join(__dirname, 'input/range.js');
const babel = require.resolve('@babel/cli/bin/babel.js');
const output = execFileSync(process.execPath, [babel, input], { cwd: __dirname, encoding: 'utf8' });

console.log(`// Before\n${readFileSync(input, 'utf8')}\n// After\n${output.trimEnd()}`);
