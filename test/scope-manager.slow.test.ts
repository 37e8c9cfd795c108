// The resolver against an independent one. Where the two differ, TypeScript's checker says which is right.
import { parse as parseWithBabel } from '@babel/parser';
import { analyze } from '@typescript-eslint/scope-manager';
import { parse } from '@typescript-eslint/typescript-estree';
import ts from 'typescript';
import { type Occurrence, resolve, Use } from '@alphaname/scopes/internal';
import { programOf, sourceFileOf } from './support/type-check';
import { TYPESCRIPT_LIBRARIES } from './support/typescript-sources';

/** For the offset of each name, the offsets of the declarations that it stands for. A global has none. */
type Meanings = Map<number, number[]>;

function ourMeanings(text: string, filename: string): { references: Meanings; declarations: Meanings } {
  const { program } = parseWithBabel(text, { sourceType: 'module', plugins: ['typescript'] });
  const { bindings, globals } = resolve(program, { filename });
  // Babel's type parameter starts at its modifiers.
  const offset = ({ node, name }: Occurrence): number =>
    node.type === 'TSTypeParameter'
      ? node.start + text.slice(node.start, node.end).search(`\\b${name}\\b`)
      : node.start;

  const found = { references: new Map(), declarations: new Map() };
  for (const { occurrences } of [...bindings, ...globals.values()]) {
    const declared = occurrences.filter(({ uses }) => uses & Use.Declare).map(offset);
    for (const occurrence of occurrences) {
      found[occurrence.uses & Use.Declare ? 'declarations' : 'references'].set(offset(occurrence), declared);
    }
  }
  return found;
}

function scopeManagerMeanings(text: string): Meanings {
  const { scopes } = analyze(parse(text, { range: true }), { sourceType: 'module', lib: [] });
  return new Map(
    scopes
      .flatMap(({ references }) => references)
      .map(({ identifier, resolved }) => [
        identifier.range[0],
        resolved?.identifiers.map(({ range }) => range[0]) ?? [],
      ]),
  );
}

function checkerMeaning(checker: ts.TypeChecker, file: ts.SourceFile, offset: number): number[] {
  let node: ts.Node = file;
  for (let child: ts.Node | undefined = file; child;) {
    node = child;
    child = node.forEachChild((next) => (next.getStart() <= offset && offset < next.end ? next : undefined));
  }
  const { parent } = node;
  let symbol = checker.getSymbolAtLocation(node);
  if (ts.isShorthandPropertyAssignment(parent)) symbol = checker.getShorthandAssignmentValueSymbol(parent);
  if (ts.isExportSpecifier(parent)) symbol = checker.getExportSpecifierLocalTargetSymbol(parent);
  return (symbol?.declarations ?? [])
    .filter((declaration) => declaration.getSourceFile() === file)
    .flatMap((declaration) => ts.getNameOfDeclaration(declaration)?.getStart() ?? []);
}

/** One of our bindings may join declarations that must be spelled alike, such as a type and a value. */
function agrees(ours: number[] | undefined, theirs: number[] | undefined): boolean {
  if (!ours || !theirs) return false;
  return theirs.length === 0 ? ours.length === 0 : theirs.every((offset) => ours.includes(offset));
}

test.each(TYPESCRIPT_LIBRARIES)('every reference of %s resolves as the others say', (_, files) => {
  const program = programOf(files);
  const checker = program.getTypeChecker();
  const wrong: string[] = [];
  let compared = 0;
  let disputed = 0;

  for (const [filename, text] of Object.entries(files)) {
    const { references, declarations } = ourMeanings(text, filename);
    const theirs = scopeManagerMeanings(text);
    for (const offset of new Set([...references.keys(), ...theirs.keys()])) {
      compared++;
      // To scope-manager, a declaration with an initialiser is a reference as well.
      const ours = references.get(offset) ?? declarations.get(offset);
      if (agrees(ours, theirs.get(offset))) continue;
      disputed++;
      if (agrees(ours ?? [], checkerMeaning(checker, sourceFileOf(program, filename), offset))) continue;
      wrong.push(`${filename}@${offset}: ${text.slice(offset, offset + 40)}`);
    }
  }

  expect(wrong).toEqual([]);
  expect(compared).toBeGreaterThan(5000);
  expect(disputed / compared).toBeLessThan(0.005);
});
