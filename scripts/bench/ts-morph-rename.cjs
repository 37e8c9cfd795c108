// Usage: ts-morph-rename.cjs GLOB|TSCONFIG FILE OLD NEW   Renames one export, or a class's member, and saves nothing.
const { Project } = require('ts-morph');

const [sources, file, old, wanted] = process.argv.slice(2);
const isConfig = sources.endsWith('.json');
const project = new Project(
  isConfig ? { tsConfigFilePath: sources } : { compilerOptions: { allowJs: true } },
);
if (!isConfig) project.addSourceFilesAtPaths(sources);

const [name, member] = old.split('.');
const [declaration] = project.getSourceFileOrThrow(file).getExportedDeclarations().get(name);
(member ? declaration.getMemberOrThrow(member) : declaration).rename(wanted);
