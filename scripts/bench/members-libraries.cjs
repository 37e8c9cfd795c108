// The libraries on which renaming members is measured, for the benchmark and for the tests.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');
const { UniqueNames } = require('alphaname/core');

/** Their entry points. Without one, nothing imports their exports, and all that those hold would stay. */
const ENTRY_POINTS = {
  immer: { '.': './src/immer.ts' },
  mobx: { '.': './src/mobx.ts' },
  rxjs: { '.': './src/index.ts', './*': './src/*/index.ts' },
};
const LIBRARIES = Object.keys(ENTRY_POINTS);

const compilerOptions = {
  target: 'es2022',
  module: 'preserve',
  lib: ['es2022', 'dom'],
  types: [],
  strict: true,
  skipLibCheck: true,
  useDefineForClassFields: false,
};

/** Makes a project of the sources that a library ships. */
function copyLibrary(library, folder, copies = 1) {
  const from = path.join(__dirname, '../../node_modules', library, 'src');
  const filter = (file) => !/\.(js|json|flow)$/.test(file);
  for (let copy = 0; copy < copies; copy++)
    fs.cpSync(from, path.join(folder, 'src', copy === 0 ? '' : `copy${copy}`), { recursive: true, filter });
  fs.writeFileSync(
    path.join(folder, 'package.json'),
    JSON.stringify({ name: library, exports: ENTRY_POINTS[library] }),
  );
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));
  return folder;
}

/** Of the spellings of class, interface and type members that are not idiomatic Python, the share that is renamed. */
function shareRenamed(folder, renames) {
  const declared = new Set();
  const visit = (node) => {
    const isMember =
      ts.isTypeElement(node) ||
      ts.isClassElement(node) ||
      ts.isParameterPropertyDeclaration(node, node.parent);
    if (isMember && !ts.isObjectLiteralExpression(node.parent) && node.name && ts.isMemberName(node.name))
      declared.add(node.name.text);
    ts.forEachChild(node, visit);
  };
  for (const file of fs
    .readdirSync(path.join(folder, 'src'), { recursive: true })
    .filter((name) => /(?<!\.d)\.ts$/.test(name))) {
    const text = fs.readFileSync(path.join(folder, 'src', file), 'utf8');
    ts.forEachChild(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true), visit);
  }
  const isIllegal = (name) => UniqueNames.forTarget('python', { builtins: false }).translate(name) !== name;
  const needy = [...declared].filter((name) => (/[a-z]/.test(name) && /[A-Z]/.test(name)) || isIllegal(name));
  const renamed = new Set(
    renames.filter(({ kind }) => /property|method|accessor/.test(kind)).map(({ from }) => from),
  );
  return needy.filter((name) => renamed.has(name)).length / needy.length;
}

module.exports = { LIBRARIES, copyLibrary, shareRenamed };
