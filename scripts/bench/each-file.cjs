// Reads each file under tree/ and hands it to one of oxc's tools: `parse` builds its AST, and `mangle` renames it.
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const TOOLS = {
  parse: (path, text) =>
    require('oxc-parser').parseSync(path, text, { rawTransfer: true, preserveParens: false }).program,
  mangle: (path, text) =>
    require('oxc-minify').minifySync(path, text, { compress: false, mangle: true }).code,
};

for (const entry of readdirSync('tree', { recursive: true, withFileTypes: true })) {
  const path = join(entry.parentPath, entry.name);
  if (entry.isFile()) TOOLS[process.argv[2]](path, readFileSync(path, 'utf8'));
}
