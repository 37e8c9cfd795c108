// Finds the identifiers that Python refuses, with none of alphaname's code or data: TypeScript parses, python3 judges.
import { execFileSync } from 'node:child_process';
import ts from 'typescript';
import type { Files } from './files';

const FIND_ILLEGAL = `
import json, keyword, sys
json.dump([name for name in json.load(sys.stdin) if keyword.iskeyword(name) or not name.isidentifier()], sys.stdout)`;

/** Each one as `file:line:column name`, whatever it names: a variable, a key, a label, a type, a private name. */
export function illegalIdentifiers(files: Files): string[] {
  const found: { name: string; place: string }[] = [];
  for (const [path, text] of Object.entries(files)) {
    const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
    const visit = (node: ts.Node): void => {
      // TypeScript takes the keyword of `declare global` for a name.
      if (ts.isModuleDeclaration(node) && node.flags & ts.NodeFlags.GlobalAugmentation)
        return visit(node.body!);
      if (ts.isMemberName(node)) {
        const { line, character } = file.getLineAndCharacterOfPosition(node.getStart(file));
        found.push({ name: node.text.replace('#', ''), place: `${path}:${line + 1}:${character + 1}` });
      }
      ts.forEachChild(node, visit);
    };
    visit(file);
  }
  const input = JSON.stringify([...new Set(found.map(({ name }) => name))]);
  const output = execFileSync('python3', ['-X', 'utf8', '-c', FIND_ILLEGAL], { input, encoding: 'utf8' });
  const illegal = new Set<string>(JSON.parse(output));
  return found.filter(({ name }) => illegal.has(name)).map(({ name, place }) => `${place} ${name}`);
}
