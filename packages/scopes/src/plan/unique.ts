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
  for (const claim of claims) append(units, unitOf(claim, context), claim);
  // C++ reserves every name with two underscores in it.
  const separator = rules.objection('x___0', 'variable') ? '_' : '___';
  for (const unit of units.values()) if (unit.length > 1) numberUnit(unit, rules, separator);
}

function numberUnit(claims: Claim[], rules: NameRules, separator: string): void {
  const stemOf = ({ claimed, kind }: Claim): string => rules.stem(claimed, kind);
  const table = new AlphaTable<Claim>({ separator });
  for (const claim of claims) table.register(stemOf(claim), claim);

  const firstClaims = new Map<string, Claim>();
  for (const claim of claims.sort((a, b) => b.priority - a.priority)) {
    const stem = stemOf(claim);
    const key = rules.key(stem);
    const first = firstClaims.get(key);
    if (!first) {
      firstClaims.set(key, claim);
    } else if (!claim.pin) {
      claim.clash = { rule: 'unique', rival: first.binding };
      const { name } = table.newName(stem, claim);
      claim.claimed = claim.binding.uses & Use.Render ? componentName(name, claim.kind, rules) : name;
      claim.priority = Priority.Styled;
    }
  }
}
