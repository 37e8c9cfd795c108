// Assigning: each claim gets the first candidate that nothing stands in the way of. One walk goes over the scopes
// that have claims, from the outside in. The table has the names of the open scopes, and a scope's undo log takes
// its names out again when the walk leaves it. For Python:
//
//     function f(def) {     def is a keyword, def_ is kept by the line below, so it gets def2
//       let def_;
//     }                     undo: def2 and def_ are free again
//     function g(def) {}    gets def_
import { AlphanameError, UndoLog } from '@alphaname/core';
import { type Entry, NameTable } from '@alphaname/core/internal';
import { isHostTag } from '../host-tag';
import { isLegalBindingName } from '../options/javascript-names';
import { candidatesFor } from '../policy/naming';
import { encloses, type Scope, Use } from '../resolve/model';
import { type Claim, type Clash, Priority } from './claim';
import { needsOwnVariable } from './clashes';
import type { Context } from './context';
import { nameKindOf } from './name-kind';
import { namingSubject } from './naming';
import { canBeCalled, siteObjection } from './new-names';
import { Rivals } from './rivals';

/**
 * One walk nearly always does. It is repeated where a second run would otherwise change names again:
 *
 * - A claim yielded to a later one, which then lost the name to a third. This time nobody yields to the loser.
 * - `v3` was asked to be `v`, which is taken, and got `v2`. That is no better, so this time it claims `v3`.
 */
export function assignNames(claims: readonly Claim[], context: Context): void {
  const clashes = claims.map(({ clash }) => clash);
  const losers = new Set<Claim>();
  for (;;) {
    const rivals = new Rivals(
      context,
      losers.size > 0 ? claims.filter((claim) => !losers.has(claim)) : claims,
    );
    walk(claims, rivals, context);
    const denied = claims.filter(({ claimed, granted }) => granted !== claimed);
    const numbered = new Set(denied.filter((claim) => hasNumberedName(claim, context)));
    const hasMoved = [...numbered].some(({ binding, granted }) => granted !== binding.name);
    if (!hasMoved && !denied.some((claim) => rivals.yieldedTo.has(claim))) return;

    for (const claim of denied) losers.add(claim);
    claims.forEach((claim, index) => {
      if (numbered.has(claim)) {
        Object.assign(claim, { claimed: claim.binding.name, priority: Priority.Unchanged });
        losers.delete(claim);
        clashes[index] = claim.clash;
      }
      claim.clash = clashes[index];
    });
  }
}

/** Whether its own name is safe, and is already the claimed one with a suffix. */
function hasNumberedName(
  { binding: { name }, claimed, kind, objection, wish }: Claim,
  { settings: { rules } }: Context,
): boolean {
  if (objection || name === claimed || wish?.reason === 'naming') return false;
  const first = rules.candidate(rules.stem(claimed, kind), 0, kind);
  return name.startsWith(first) && /^[_\d]*$/.test(name.slice(first.length));
}

function walk(claims: readonly Claim[], rivals: Rivals, context: Context): void {
  const { rules } = context.settings;
  const table = new NameTable<Claim>(rules);
  const scopes = new OpenScopes();

  for (const claim of claims) {
    const { binding, kind, claimed } = claim;
    const { log, frameLog } = scopes.moveTo(binding.scope);
    const refusals = context.onLog && new Map<string, Clash>();
    const isFree = (name: string, key: string, entry: Entry<Claim> | undefined): boolean => {
      if (!suits(claim, name, context)) return false;
      const clash = rivals.find(claim, name, key, entry);
      if (name === claimed) claim.clash ??= clash;
      if (clash) refusals?.set(name, clash);
      return !clash;
    };

    if (claim.pin) {
      // It keeps its name whatever is in the way. The clash is only for the report.
      const key = rules.key(claimed);
      claim.clash = rivals.find(claim, claimed, key, table.lookUp(key));
      table.add(claimed, { owner: claim, kind, log });
      context.onLog?.({ claim, scope: binding.scope, refusals: refusals! });
    } else {
      // With one scope a function, a name that cannot be shared stays taken until the function ends.
      const outlivesBlock = rules.scoping.oneScopePerFunction && needsOwnVariable(binding);
      claim.granted = table.translate(claimed, {
        owner: claim,
        kind,
        isFree,
        candidate: candidatesFor(namingSubject(binding, context) ?? {}, context.settings),
        log: outlivesBlock ? frameLog : log,
      });
      context.onLog?.({
        claim,
        scope: outlivesBlock ? binding.scope.frame : binding.scope,
        refusals: refusals!,
      });
    }
    rivals.settle(claim);
  }
}

/** Whether the binding could have the name if there were no others. */
function suits(claim: Claim, name: string, context: Context): boolean {
  const { binding, kind } = claim;
  const { settings, resolution } = context;
  if (name === binding.name) return !claim.objection;
  if (!canBeCalled(binding, name, resolution)) {
    checkSomeNameFits(claim, context);
    return false;
  }
  // A new name can change the kind that a second run sees, and that kind may have more words to avoid.
  const newKind = nameKindOf(binding, resolution.hasJsx, name);
  const reason = newKind === kind ? undefined : settings.rules.objection(name, newKind)?.reason;
  return reason !== 'keyword' && reason !== 'builtin' && !siteObjection(binding, name, newKind, context);
}

/** A fault that is still there in a numbered name is in them all, and the search would go on for ever. */
function checkSomeNameFits(
  { binding, kind, claimed }: Claim,
  { settings: { rules }, locate }: Context,
): void {
  const numbered = rules.candidate(rules.stem(claimed, kind), 2, kind);
  const fail = (fault: string): never => {
    throw new AlphanameError('rename-conflict', `'${binding.name}' ${fault}.`, {
      location: locate(binding.node),
    });
  };
  if (!isLegalBindingName(numbered))
    fail(`can only get names like '${numbered}' from the targets, which are not legal in JavaScript`);
  if (binding.uses & Use.Render && isHostTag(numbered))
    fail('is a JSX component, but the targets allow only names that would make it a host tag');
}

interface OpenScope {
  readonly scope: Scope;
  readonly log: UndoLog;
  /** The log of its function. */
  readonly frameLog: UndoLog;
}

class OpenScopes {
  readonly #open: OpenScope[] = [];

  /** Leaves the scopes that are not around this one, and enters it. */
  moveTo(scope: Scope): OpenScope {
    const open = this.#open;
    while (open.length > 0 && !encloses(open.at(-1)!.scope, scope)) open.pop()!.log.undo();
    const around = open.at(-1);
    if (around?.scope === scope) return around;
    const log = new UndoLog();
    let frameLog = log;
    if (scope !== scope.frame)
      ({ frameLog } = around?.scope.frame === scope.frame ? around : this.moveTo(scope.frame));
    open.push({ scope, log, frameLog });
    return open.at(-1)!;
  }
}
