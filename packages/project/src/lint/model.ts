import type { LintRules } from '@alphaname/scopes/internal';

/** What the process that loads the project's ESLint is asked. The paths are absolute. */
export interface Question {
  readonly cwd: string;
  readonly paths: readonly string[];
}

/** Most files have the same rules, so each set is sent once. `indexes` has one for each path. */
export type Answer =
  | { readonly rules: readonly LintRules[]; readonly indexes: readonly number[] }
  | { readonly failure: string };

/** The file descriptor of the answer. A config may print what it likes on the usual ones. */
export const ANSWER_DESCRIPTOR = 3;

/** As much of a file's computed config as we read, in the flat form or in that of `.eslintrc`. */
export interface Config {
  readonly rules?: Readonly<Record<string, unknown>>;
  readonly plugins?: Readonly<Record<string, Plugin | undefined>>;
  readonly linterOptions?: { readonly noInlineConfig?: boolean };
  readonly noInlineConfig?: boolean;
  readonly languageOptions?: {
    readonly globals?: object;
    readonly ecmaVersion?: unknown;
    readonly sourceType?: unknown;
  };
  readonly env?: object;
  readonly globals?: object;
}

export interface Plugin {
  readonly meta?: { readonly name?: string };
  readonly rules?: Readonly<Record<string, { readonly meta?: { readonly schema?: unknown } } | undefined>>;
}
