import { AlphanameError, UndoLog } from '@alphaname/core';
import { type Holder, NameTable } from '@alphaname/core/internal';
import { type Scope, Use } from '../resolve/model';
import { isHostTag } from '../resolve/visitors/jsx';
import type { Claim } from './claim';
import { needsOwnVariable } from './clashes';
import type { Context } from './context';
import { canBeCalled } from './new-names';
import { Rivals } from './rivals';

interface OpenScope {
  readonly scope: Scope;
  readonly log: UndoLog;
  readonly frameLog: UndoLog;
}

/** Gives each claim its name, in one walk over the scopes. The table holds the names of those that are open. */
export function assignNames(claims: readonly Claim[], context: Context): void {
  const namer = new Namer(claims, context);
  const open: OpenScope[] = [];
  let next = 0;
  for (const scope of context.resolution.scopes) {
    while (open.at(-1)?.scope !== scope.parent) open.pop()!.log.undo();
    const log = new UndoLog();
    const current = { scope, log, frameLog: scope === scope.frame ? log : open.at(-1)!.frameLog };
    open.push(current);
    while (claims[next]?.binding.scope === scope) namer.name(claims[next++]!, current);
  }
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
      if (name !== binding.name && !canBeCalled(binding, name, resolution)) return this.#refuse(claim, name);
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

  /** No suffix turns a host tag into a component, so that refusal would go on for ever. */
  #refuse({ binding }: Claim, name: string): false {
    if (!(binding.uses & Use.Render && isHostTag(name))) return false;
    throw new AlphanameError(
      'rename-conflict',
      `'${binding.name}' is a JSX component, but the targets allow only names that would make it a host tag.`,
      { location: this.context.locate(binding.node) },
    );
  }
}
