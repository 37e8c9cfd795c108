import { AlphanameError, UndoLog } from '@alphaname/core';
import { type Holder, NameTable } from '@alphaname/core/internal';
import { isLegalBindingName } from '../options/javascript-names';
import { encloses, type Scope, Use } from '../resolve/model';
import { isHostTag } from '../resolve/visitors/jsx';
import type { Claim } from './claim';
import { needsOwnVariable } from './clashes';
import type { Context } from './context';
import { nameKindOf } from './name-kind';
import { canBeCalled } from './new-names';
import { Rivals } from './rivals';

/**
 * Gives each claim its name, in one walk over the scopes that hold claims. The table has the names of the
 * scopes that are open, and each scope's log takes its names out again.
 */
export function assignNames(claims: readonly Claim[], context: Context): void {
  const namer = new Namer(claims, context);
  const open: OpenScope[] = [];
  const enter = (scope: Scope): OpenScope => {
    const around = open.at(-1);
    if (around?.scope === scope) return around;
    const log = new UndoLog();
    const frameLog =
      scope === scope.frame
        ? log
        : (around?.scope.frame === scope.frame ? around : enter(scope.frame)).frameLog;
    const entered = { scope, log, frameLog };
    open.push(entered);
    return entered;
  };

  for (const claim of claims) {
    const { scope } = claim.binding;
    while (open.length > 0 && !encloses(open.at(-1)!.scope, scope)) open.pop()!.log.undo();
    namer.name(claim, enter(scope));
  }
}

interface OpenScope {
  readonly scope: Scope;
  readonly log: UndoLog;
  /** The log of its function. */
  readonly frameLog: UndoLog;
}

class Namer {
  readonly #table: NameTable<Claim>;
  readonly #rivals: Rivals;

  constructor(
    claims: readonly Claim[],
    private readonly context: Context,
  ) {
    this.#table = new NameTable(context.settings.rules);
    this.#rivals = new Rivals(context, claims);
  }

  name(claim: Claim, open: OpenScope): void {
    if (claim.pin) this.#holdPinned(claim, open.log);
    else this.#translate(claim, open);
    this.#rivals.settle(claim);
  }

  #holdPinned(claim: Claim, log: UndoLog): void {
    const { name, kind } = claim;
    const key = this.context.settings.rules.key(name);
    claim.clash = this.#rivals.find(claim, name, key, this.#table.holder(key));
    this.#table.hold(name, { owner: claim, kind, log });
  }

  #translate(claim: Claim, { log, frameLog }: OpenScope): void {
    const { binding, kind, preferred } = claim;
    const { settings, resolution } = this.context;
    // With one scope a function, a name that cannot be shared is held until the function ends.
    const outlivesBlock = settings.rules.scoping.oneScopePerFunction && needsOwnVariable(binding);

    const isFree = (name: string, key: string, holder: Holder<Claim> | undefined): boolean => {
      if (name !== binding.name) {
        if (!canBeCalled(binding, name, resolution)) return this.#refuse(claim);
        if (this.#isListedOnceRenamed(claim, name)) return false;
      }
      const clash = this.#rivals.find(claim, name, key, holder);
      if (name === preferred) claim.clash ??= clash;
      return !clash;
    };
    claim.name = this.#table.translate(preferred, {
      owner: claim,
      kind,
      isFree,
      log: outlivesBlock ? frameLog : log,
    });
  }

  /** A new spelling can change the kind that a second run sees, and that kind may have more words to avoid. */
  #isListedOnceRenamed({ binding, kind }: Claim, name: string): boolean {
    const { settings, resolution } = this.context;
    const newKind = nameKindOf(binding, resolution.hasJsx, name);
    const reason = newKind === kind ? undefined : settings.rules.objection(name, newKind)?.reason;
    return reason === 'keyword' || reason === 'builtin';
  }

  /** A fault that is still there in a numbered name is in them all, and the search would go on for ever. */
  #refuse({ binding, kind, preferred }: Claim): false {
    const { rules } = this.context.settings;
    const numbered = rules.candidate(rules.stem(preferred, kind), 2, kind);
    const fail = (fault: string): never => {
      const location = this.context.locate(binding.node);
      throw new AlphanameError('rename-conflict', `'${binding.name}' ${fault}.`, { location });
    };
    if (!isLegalBindingName(numbered))
      fail(`can only get names like '${numbered}' from the targets, which are not legal in JavaScript`);
    if (binding.uses & Use.Render && isHostTag(numbered))
      fail('is a JSX component, but the targets allow only names that would make it a host tag');
    return false;
  }
}
