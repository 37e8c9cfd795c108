// Finds every import of a source file, in whichever form it is written, and the file that it means.
const { existsSync } = require('node:fs');
const { dirname, join, resolve } = require('node:path');

/** The string in `import`, `export from`, `import()`, `import x = require()`, `require()` and an import type. */
const SPECIFIER = [
  'Literal.source',
  'TSExternalModuleReference > Literal',
  'CallExpression[callee.name="require"] > Literal.arguments',
].join(', ');

/** The workspace that a file is in, and its `name` from the packages folder. */
function locate(path) {
  const [, packages, name] = /^(.*\/packages)\/(.+)$/.exec(path.replaceAll('\\', '/')) ?? [];
  return { path, packages, name, workspace: name?.split('/')[0] };
}

/** For a dependency or a built-in, only the specifier is given back. */
function resolveImport(specifier, importer) {
  const { packages } = locate(importer);
  const [scope, workspace, entry = 'index'] = specifier.split('/');
  let stem;
  if (specifier.startsWith('.')) stem = resolve(dirname(importer), specifier.replace(/\.[jt]s$/, ''));
  else if (scope === '@alphaname') stem = join(packages, workspace, 'src', entry);
  // The published name leads to the top of the stack.
  else if (scope === 'alphaname') stem = join(packages, 'cli/src/index');
  else return { specifier };
  const index = join(stem, 'index.ts');
  return { specifier, ...locate(!existsSync(`${stem}.ts`) && existsSync(index) ? index : `${stem}.ts`) };
}

/** An ESLint rule that reports each import for which `object(importer, imported)` gives a message. */
function importRule(object) {
  return {
    meta: { type: 'problem', schema: [] },
    create: (context) => ({
      [SPECIFIER](node) {
        const message = object(locate(context.filename), resolveImport(node.value, context.filename));
        if (message) context.report({ node, message });
      },
    }),
  };
}

module.exports = { importRule, locate, resolveImport };
