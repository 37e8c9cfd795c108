// A function's `.name` changes with its binding. That is mostly harmless, so it is no pin, but a string that spells
// the old name may be compared with it: `if (error.constructor.name === 'parseError')`.
import type { Diagnostic } from '@alphaname/core';
import { append } from '../lists';
import { diagnose } from '../policy/reports';
import { type Binding, Use } from '../resolve/model';
import type { Claim } from './claim';
import type { Context } from './context';

export function reportFunctionNames(
  claims: readonly Claim[],
  { resolution, settings, locate }: Context,
): Diagnostic[] {
  const renamed = new Map<string, Binding[]>();
  for (const { binding, granted } of claims)
    if (binding.uses & Use.NameFunction && granted !== binding.name) append(renamed, binding.name, binding);

  const diagnostics: Diagnostic[] = [];
  for (const { name, node: string } of renamed.size > 0 ? resolution.wordsInLiterals() : []) {
    const functions = renamed.get(name);
    if (!functions) continue;
    if (!resolution.readsName && !settings.conventions.package?.readsName?.()) break;
    renamed.delete(name);
    const message = `The .name of '${name}' changes, but a string still has the old name. If the two are compared, keep the name.`;
    const related = [{ message: 'the string is here', location: locate(string) }];
    for (const { node } of functions) {
      const report = diagnose(settings, 'function-name', message, locate(node), related, { name });
      if (report) diagnostics.push(report);
    }
  }
  return diagnostics;
}
