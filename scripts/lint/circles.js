const { readFileSync, statSync } = require('node:fs');
const { preProcessFile } = require('typescript');
const { resolveImport } = require('./imports');

/** By path. An editor keeps ESLint running, so each entry has the time of the text that it was read from. */
const known = new Map();

function importsOf(path) {
  const time = statSync(path, { throwIfNoEntry: false })?.mtimeMs;
  if (time === undefined) return [];
  if (known.get(path)?.time !== time) {
    const { importedFiles } = preProcessFile(readFileSync(path, 'utf8'), true, true);
    const paths = importedFiles.flatMap(({ fileName }) => resolveImport(fileName, path).path ?? []);
    known.set(path, { time, paths });
  }
  return known.get(path).paths;
}

/** The shortest chain of imports from `importer`, through `imported`, and back. Imports of types count. */
function findCircle(importer, imported) {
  const chains = new Map([[imported, [importer, imported]]]);
  for (const [path, chain] of chains) {
    if (path === importer) return chain;
    for (const next of importsOf(path)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

module.exports = { findCircle };
