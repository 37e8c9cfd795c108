import { fileKindOf } from '../file-kinds';
import { statementsOf } from './dialect';
import type { SourceType } from './model';
import type { Node } from './node';

/** What the extension or the program's own syntax says it is, if either does. */
export function evidentSourceType(program: Node, filename: string): SourceType | undefined {
  return statementsOf(program).some(isModuleSyntax) ? 'module' : fileKindOf(filename)?.moduleSystem;
}

function isModuleSyntax(statement: Node): boolean {
  if (statement.type !== 'TSImportEqualsDeclaration') return /^(Import|Export|TSExport)/.test(statement.type);
  return statement.isExport === true || statement.moduleReference.type === 'TSExternalModuleReference';
}
