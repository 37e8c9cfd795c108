// Applies the rules that hold in a file to its bindings. Some pin a binding; others let it change within a pattern.
//
//     export const maxDuration = 5;     in app/page.js, pinned: Next.js reads this very text
//     function useTheme() {}            may become `useColors`, but not `theme`: React knows a hook by its name
import { cached } from '../cached';
import type { NamePattern } from '../options/name-patterns';
import type { Binding, Constraints, Pin, Resolution } from '../resolve/model';
import type { Node } from '../resolve/node';
import type * as Classes from './classes';
import { readComments } from './comments';
import type { CommentRule, ConventionSettings, ExportRule, NameRule, Selected } from './definition';
import { SCANNED, spacedShorthands } from './export-scan';
import { exportedBindings } from './exports';
import { isCovered, namedBindings } from './names';
import { decoratedParameters, isNamedByPackage } from './packages';
import type * as Parameters from './parameters';
import { isAmong } from './patterns';
import { isMacro, placeholders } from './placeholders';
import { reasonOf } from './reasons';
import { importsOf, selectRules } from './select';
import type * as Shorthands from './shorthand-exports';

// The rarer kinds of rule are loaded by the first file that has one.
declare function require(path: string): unknown;

interface Demand {
  readonly rule: NameRule;
  /** The new name must match one of these. */
  readonly allowed: readonly NamePattern[];
  readonly pin: Pin;
}

const COMMENT_EXPORT: Pin = {
  cause: 'comment-type',
  detail: "a '@typedef' exports this name, so it can change only together with the export",
};

export class FileConstraints implements Constraints {
  readonly pins = new Map<Binding, Pin>();
  readonly unaliasable = new Map<Binding, Pin>();
  readonly rules: readonly Selected[];
  readonly #demands: Demand[] = [];
  readonly #exportRules: ExportRule[] = [];

  constructor(
    private readonly resolution: Resolution,
    readonly settings: ConventionSettings,
    text: string | undefined,
  ) {
    for (const binding of spacedShorthands(resolution, text)) this.unaliasable.set(binding, SCANNED);
    this.rules = selectRules(resolution, settings);
    for (const selected of this.rules) this.#apply(selected);
    this.#pinAt(decoratedParameters(resolution), { cause: 'decorator' });
    if (importsOf(resolution).some(isMacro))
      this.#pinAt(placeholders(resolution, isMacro, false), { cause: 'placeholder' });
    for (const binding of resolution.commentExports.values())
      if (binding) this.unaliasable.set(binding, COMMENT_EXPORT);
  }

  refusal(binding: Binding, name: string): Pin | undefined {
    const tag = binding.scope.parent ? undefined : this.settings.package?.scriptTag?.();
    if (tag) return { cause: 'component-script', location: tag };
    return this.#demands.find((demand) => !demand.rule.styleOnly && this.#breaks(demand, binding, name))?.pin;
  }

  allowsStyle(binding: Binding, name: string): boolean {
    if (name === binding.name) return true;
    return (
      !this.#demands.some((demand) => this.#breaks(demand, binding, name)) &&
      !this.#wouldBeRead(binding, name)
    );
  }

  isNamedByPackage(binding: Binding): boolean {
    return isNamedByPackage(binding, this.resolution);
  }

  /** A style must not turn a route's `export const Config` into the `config` that its framework reads. */
  #wouldBeRead(binding: Binding, name: string): boolean {
    return (
      this.#exportRules.some(({ exports }) => isAmong(exports, name) && !isAmong(exports, binding.name)) &&
      [...exportedBindings({ exports: [binding.name] }, this.resolution)].includes(binding)
    );
  }

  #breaks({ rule, allowed }: Demand, binding: Binding, name: string): boolean {
    return (
      isAmong(rule.names, binding.name) &&
      !isAmong(allowed, name) &&
      isCovered(binding, rule, this.resolution)
    );
  }

  #apply(selected: Selected): void {
    const { resolution } = this;
    const { rule } = selected;
    if ('exports' in rule) {
      this.#exportRules.push(rule);
      if (!rule.aliasable) this.#pin(exportedBindings(rule, resolution), selected);
    } else if ('names' in rule) {
      if (rule.pattern === undefined && !rule.styleOnly) this.#pin(namedBindings(rule, resolution), selected);
      else this.#demands.push({ rule, allowed: allowedBy(rule), pin: pinFor(selected) });
    } else if ('classes' in rule) {
      const { namedClasses } = require('./classes') as typeof Classes;
      this.#pinAt(namedClasses(rule, resolution), pinFor(selected));
    } else if ('templates' in rule) {
      const isListed = (specifier: string): boolean => rule.templates.includes(specifier);
      this.#pinAt(placeholders(resolution, isListed, true), pinFor(selected));
    } else if ('parameters' in rule) {
      const { injectedParameters } = require('./parameters') as typeof Parameters;
      this.#pin(injectedParameters(rule, resolution), selected);
    } else if ('comments' in rule) {
      this.#applyComments(rule, selected);
    } else if ('shorthandExports' in rule) {
      const { shorthandExports } = require('./shorthand-exports') as typeof Shorthands;
      for (const binding of shorthandExports(resolution)) this.unaliasable.set(binding, pinFor(selected));
    }
  }

  #applyComments(rule: CommentRule, selected: Selected): void {
    const { comments, scopes, bindings } = this.resolution;
    for (const { comment, names, patterns } of readComments(rule, comments)) {
      const node = comment as unknown as Node;
      const candidates = rule.comments.topLevel ? scopes[0]!.bindings : bindings;
      const named = new Set(names);
      if (named.size > 0)
        this.#pin(
          candidates.filter(({ name }) => named.has(name)),
          selected,
          node,
        );
      for (const pattern of patterns) {
        const allowed = [pattern];
        this.#demands.push({ rule: { names: allowed }, allowed, pin: pinFor(selected, node) });
      }
    }
  }

  #pinAt(found: Iterable<[Binding, Node]>, pin: Pin): void {
    for (const [binding, node] of found)
      if (!this.pins.has(binding)) this.pins.set(binding, { ...pin, node });
  }

  #pin(bindings: Iterable<Binding>, selected: Selected, node?: Node): void {
    for (const binding of bindings)
      if (!this.pins.has(binding)) this.pins.set(binding, pinFor(selected, node));
  }
}

const allowedBy = cached(({ pattern }: NameRule): NamePattern[] => (pattern === undefined ? [] : [pattern]));

const detailOf = cached(reasonOf);

function pinFor(selected: Selected, node?: Node): Pin {
  return { cause: 'convention', detail: detailOf(selected), node };
}
