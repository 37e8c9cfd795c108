import { AlphanameError } from '@alphaname/core';
import { append } from '../lists';
import { type RequestAtPlace, whyIllegal } from '../options/requested-names';
import { checkDirectedTarget, directedRequest } from '../policy/directive';
import type { Binding } from '../resolve/model';
import { type Context, fileOf } from './context';

/** The names that the user asks for: by place, by a comment, then by the `rename` record or function. */
export class Requests {
  /** The keys of the `rename` record that named a binding. */
  readonly matched = new Set<string>();
  readonly #byPlace = new Map<Binding, string>();
  /** A function may count or remember, so it is asked once for each binding. */
  readonly #answers = new Map<Binding, string | undefined>();

  constructor(private readonly context: Context) {
    for (const { target, location } of context.resolution.directedTargets)
      checkDirectedTarget(target, location, context.settings.rules);
    if (context.settings.requested.byPlace.length > 0) this.#findPlaces();
  }

  for(binding: Binding): string | undefined {
    const { requested, chooseName } = this.context.settings;
    if (!binding.requests && !chooseName && requested.byName.size + requested.byPlace.length === 0)
      return undefined;
    const byName = requested.byName.get(binding.name);
    if (byName !== undefined) this.matched.add(binding.name);
    const name = this.singledOut(binding) ?? byName;
    if (name !== undefined || !chooseName) return name;
    if (!this.#answers.has(binding)) this.#answers.set(binding, this.#fromFunction(binding));
    return this.#answers.get(binding);
  }

  /** A name asked for this one binding, and not for whatever has its name. */
  singledOut(binding: Binding): string | undefined {
    return this.#byPlace.get(binding) ?? this.#fromComment(binding);
  }

  #fromComment({ requests, name, node }: Binding): string | undefined {
    const { settings, locate } = this.context;
    return requests && directedRequest(requests, settings.rules, name, () => locate(node));
  }

  #fromFunction(binding: Binding): string | undefined {
    const { settings, locate, scopePaths } = this.context;
    const { name, kind, scope, node } = binding;
    const chosen = settings.chooseName!({
      name,
      kind,
      scope: scopePaths.of(scope),
      location: locate(node),
    });
    if (chosen === undefined || chosen === null || chosen === name) return undefined;
    if (typeof (chosen as Partial<PromiseLike<unknown>>).then === 'function') {
      // Otherwise its rejection would end the process, and hide this error.
      Promise.resolve(chosen).catch(() => {});
      this.#check(binding, 'the rename function must be synchronous, but it is async or returns a promise');
    }
    // A function computes its names, and may land on a target's keyword by chance: that is a conflict, no mistake.
    this.#check(binding, whyIllegal(chosen));
    return chosen;
  }

  #check({ name, node }: Binding, illegality: string | undefined): void {
    if (!illegality) return;
    const location = this.context.locate(node);
    throw new AlphanameError('options', `Cannot rename '${name}': ${illegality}.`, { location });
  }

  /** A place may be on any character of any occurrence. */
  #findPlaces(): void {
    const { resolution, settings, locate } = this.context;
    const path = fileOf(this.context);
    const byLine = new Map<number, RequestAtPlace[]>();
    for (const place of settings.requested.byPlace) {
      if ((place.file ?? path) === path) append(byLine, place.line, place);
    }
    if (byLine.size === 0) return;

    for (const scope of resolution.scopes) {
      for (const binding of scope.bindings) {
        for (const { node } of binding.isInComment ? binding.indirectOccurrences : binding.occurrences) {
          const { line, column } = locate(node);
          for (const place of byLine.get(line) ?? []) {
            if (place.column < column || place.column >= column + binding.name.length) continue;
            const other = this.#byPlace.get(binding) ?? place.name;
            if (other !== place.name)
              this.#check(binding, `both '${other}' and '${place.name}' are asked for`);
            this.#byPlace.set(binding, place.name);
            this.matched.add(place.key);
          }
        }
      }
    }
  }
}
