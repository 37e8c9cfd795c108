// The real rules, as the oracle.
import { Linter } from 'eslint';
import type ts from 'typescript';
import tseslint from 'typescript-eslint';

export const NAMING = '@typescript-eslint/naming-convention';

export interface Report {
  /** As `line:column`. */
  readonly place: string;
  readonly name: string;
}

const linter = new Linter({ cwd: '/sources' });

/** A rule that asks for types needs the `program` that has the text as main.ts. */
export function lint(
  text: string,
  rule: string,
  options: readonly unknown[],
  program?: ts.Program,
): Report[] {
  const config = {
    files: ['**/*.ts'],
    plugins: { '@typescript-eslint': tseslint.plugin },
    languageOptions: { parser: tseslint.parser, parserOptions: program ? { programs: [program] } : {} },
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    rules: { [rule]: ['error', ...options] },
  };
  return linter
    .verify(text, config as Linter.Config, '/sources/main.ts')
    .map(({ fatal, message, line, column }) => {
      if (fatal) throw new Error(`${message} at ${line}:${column} of\n${text}`);
      return { place: `${line}:${column}`, name: /[`'](.*?)[`']/.exec(message)![1]! };
    });
}
