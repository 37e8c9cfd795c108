import { statementsOf } from './dialect';
import type { SourceType } from './model';
import type { Node } from './node';

/** What the extension or the program's own syntax says it is, if either does. */
export function evidentSourceType(program: Node, filename: string): SourceType | undefined {
  if (/\.m[jt]s$/i.test(filename) || statementsOf(program).some(isModuleSyntax)) return 'module';
  return /\.c[jt]s$/i.test(filename) ? 'commonjs' : undefined;
}

/** `a.d.ts`, `a.d.mts`, `a.d.css.ts`. */
export function isDeclarationFile(filename: string): boolean {
  return /\.d\.([cm]?ts|[^./\\]+\.ts)$/i.test(filename);
}

function isModuleSyntax(statement: Node): boolean {
  if (statement.type !== 'TSImportEqualsDeclaration') return /^(Import|Export|TSExport)/.test(statement.type);
  return statement.isExport === true || statement.moduleReference.type === 'TSExternalModuleReference';
}
