import { AlphaTable } from '@alphaname/core';
import type { NameRules } from '@alphaname/core/internal';
import { append } from '../lists';
import { type Scope, Use } from '../resolve/model';
import { type Claim, Priority } from './claim';
import type { Context } from './context';
import { componentName } from './new-names';
import { unitOf } from './rivals';

/** For `unique`: of the claims on one name in a function or file, all but the first move on to a numbered one. */
export function numberRepeats(claims: readonly Claim[], context: Context): void {
  const { rules } = context.settings;
  const units = new Map<Scope, Claim[]>();
  // A name under `naming` is numbered as the rule allows, when it is assigned.
  for (const claim of claims)
    if (!context.declarations?.bindings.has(claim.binding)) append(units, unitOf(claim, context), claim);
  // C++ reserves every name with two underscores in it.
  const separator = rules.objection('x___0', 'variable') ? '_' : '___';
  for (const unit of units.values()) if (unit.length > 1) numberUnit(unit, rules, separator);
}

function numberUnit(claims: Claim[], rules: NameRules, separator: string): void {
  const stemOf = ({ claimed, kind }: Claim): string => rules.stem(claimed, kind);
  const table = new AlphaTable<Claim>({ separator });
  // A name that an earlier run has numbered is not numbered anew.
  const isNumbered = (claim: Claim): boolean =>
    !claim.objection &&
    claim.binding.name !== stemOf(claim) &&
    table.prefixOf(claim.binding.name) === table.prefixOf(stemOf(claim));
  for (const claim of claims) {
    table.register(stemOf(claim), claim);
    if (isNumbered(claim)) table.register(claim.binding.name, claim);
  }

  const firstClaims = new Map<string, Claim>();
  // The one that came first in an earlier run may be pinned now: its new name is in sight of an `eval`.
  const pinned = new Map(claims.filter(({ pin }) => pin).map((claim) => [claim.requested, claim]));
  for (const claim of claims.sort((a, b) => b.priority - a.priority)) {
    const stem = stemOf(claim);
    const key = rules.key(stem);
    const first = firstClaims.get(key) ?? (isNumbered(claim) ? pinned.get(claim.claimed) : undefined);
    if (!first) {
      firstClaims.set(key, claim);
    } else if (!claim.pin) {
      claim.clash = { rule: 'unique', rival: first.binding };
      const { name } = isNumbered(claim) ? claim.binding : table.newName(stem, claim);
      claim.claimed = claim.binding.uses & Use.Render ? componentName(name, claim.kind, rules) : name;
      claim.priority = Priority.Styled;
    }
  }
}
