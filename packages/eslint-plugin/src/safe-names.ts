import type { Rule, SourceCode } from 'eslint';
import { AlphanameError, type Location } from '@alphaname/core';
import { checkOptions, fileKindOf, type RenameOptions, type Settings } from '@alphaname/scopes/internal';
import { disabledIn } from './disabled';
import { findProblems, type Problem } from './problems';
import { readingOf } from './reading';

/** Such a name cannot be fixed and is often right as it is, so it fails a lint only if the user asks for that, as by `quote`. */
const INTERFACE_REPORTS = { 'exported-name': 'off', 'member-name': 'off', 'global-name': 'off' } as const;

export const safeNames: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs: { description: 'Require names that are safe in the target languages' },
    fixable: 'code',
    // `checkOptions` judges the object, with the same messages as everywhere else.
    schema: [{}],
    messages: { rename: '{{ message }}', report: '{{ message }}' },
  },

  create(context) {
    const checked = checkOptions(context.options[0] as RenameOptions | undefined);
    const settings = checked.quote
      ? checked
      : { ...checked, reports: { ...INTERFACE_REPORTS, ...checked.reports } };
    return {
      Program() {
        for (const { messageId, message, location, fix } of problemsOf(context, settings)) {
          const loc = wordAt(location, context.sourceCode);
          context.report({ messageId, data: { message }, loc, fix: fix && (() => fix) });
        }
      },
    };
  },
};

/** What the fixes of the last lint make of their file. */
let lastFixed: { readonly filename: string; readonly code: string } | undefined;

function problemsOf(context: Rule.RuleContext, settings: Settings): readonly Problem[] {
  const { filename, sourceCode } = context;
  // ESLint lints a fix's result again, but a request such as `{ a: 'b', b: 'a' }` is to be carried out once.
  const isFixed = lastFixed?.filename === filename && lastFixed.code === sourceCode.text;
  try {
    const reading = readingOf(context, settings);
    if (!reading) return [];
    const { problems, code } = findProblems(sourceCode.text, reading, disabledIn(context));
    lastFixed = isFixed || code === sourceCode.text ? undefined : { filename, code };
    return isFixed ? problems.map((problem) => ({ ...problem, fix: undefined })) : problems;
  } catch (error) {
    if (!(error instanceof AlphanameError)) throw error;
    const { code, message, location = { line: 1, column: 1 } } = error.diagnostic;
    // A file of an unknown kind was meant for another parser.
    if (code === 'syntax' && !fileKindOf(filename)) return [];
    const lead =
      code === 'syntax' || error.kind === 'limit' ? 'The names in this file were not checked: ' : '';
    return [{ messageId: 'report', message: lead + message, location }];
  }
}

function wordAt({ line, column }: Location, { lines }: SourceCode): Rule.Node['loc'] & object {
  const word = /[$\p{ID_Continue}\\]*/uy;
  word.lastIndex = column - 1;
  const length = word.exec(lines[line - 1] ?? '')?.[0].length || 1;
  return { start: { line, column: column - 1 }, end: { line, column: column - 1 + length } };
}
