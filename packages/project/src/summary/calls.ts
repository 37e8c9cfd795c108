// Calls that load a module, or name one.
import { isScript, type Node } from '@alphaname/scopes/internal';
import { isRelative } from '../modules/specifiers';
import type { Obstacle, ModuleRequest } from './model';
import { Paths } from './paths';
import { Requires, type Requiring } from './requires';
import type { Survey } from './survey';
import { constantOf, dottedName, specifierOf } from './syntax';
import type { Tracer } from './tracer';

const MOCK = /^(jest|vi|mock)\.(\w*[mM]ock\w*|\w+Actual|module)$/;
const GLOB = /^import\.meta\.glob(Eager)?$/;
const FOLDER_LOADER = /^(require\.context|import\.meta\.webpackContext)$/;
/** These take a module's path and give a path. */
const PATH_FUNCTION = /(^|\.)(resolve|join|URL)$/;
const RELATIVE_FILE = /^\.\.?\/.*[^./]$/;

export function traceDynamicImport(node: Node, source: Node, tracer: Tracer): void {
  const id = tracer.add({
    specifier: specifierOf(source),
    location: tracer.analysis.locate(source),
    awaited: true,
  });
  tracer.traceExpression(node, { id, promised: true });
}

export class CallTracer {
  readonly #paths: Paths;
  readonly #requires: Requires;

  constructor(
    private readonly tracer: Tracer,
    survey: Survey,
  ) {
    this.#paths = new Paths(tracer, survey.definitions);
    this.#requires = new Requires(tracer, survey, this.#paths);
    for (const node of this.#requires.escapes) this.#reach({ prefix: '', suffix: '' }, node, 'require');
  }

  /** A call or a `new`, with at least one argument. */
  trace(call: Node): void {
    const argument = call.arguments[0]!;
    const name = dottedName(call.callee);
    const constant = constantOf(argument);
    const requiring = this.#requires.at(call);

    if (name === 'import') {
      traceDynamicImport(call, argument, this.tracer);
    } else if (requiring) {
      this.#require(argument, requiring);
    } else if (GLOB.test(name)) {
      for (const glob of argument.elements ?? [argument]) {
        const pattern = (glob && constantOf(glob)) ?? '*';
        if (!pattern.startsWith('!')) this.#reach(fixedPartsOf(pattern), argument, 'computed');
      }
    } else if (FOLDER_LOADER.test(name)) {
      this.#reach({ prefix: constant?.replace(/\/?$/, '/') ?? '', suffix: '' }, argument, 'computed');
    } else if (PATH_FUNCTION.test(name)) {
      // The path may go anywhere: to a loader, a worker, a field of some options.
      if (this.#paths.isAnchored(call)) this.#pathOfScript(call);
    } else if (constant === undefined) {
      this.#pathOfScript(argument);
    } else if (MOCK.test(name) || RELATIVE_FILE.test(constant)) {
      // Loaders go by many names: `proxyquire`, `esmock`, `jiti`.
      this.#reach(constant, argument, 'string');
    }
  }

  #require(argument: Node, { resolves, elsewhere }: Requiring): void {
    let specifier = this.#paths.specifierOf(argument);
    const { prefix, suffix } = edgesOf(specifier);
    if (elsewhere && isRelative(prefix) && !this.#paths.isAnchored(argument))
      specifier = { prefix: '', suffix };
    if (!resolves) this.#reach(specifier, argument, 'require');
    else if (typeof specifier === 'string') this.#reach(specifier, argument, 'string');
    else this.#pathOfScript(argument);
  }

  /** A path without a script's extension is far more often a folder's than a module's. */
  #pathOfScript(expression: Node): void {
    const specifier = this.#paths.specifierOf(expression);
    const { prefix, suffix } = edgesOf(specifier);
    if (isRelative(prefix) && isScript(suffix)) this.#reach(specifier, expression, 'path');
  }

  #reach(specifier: ModuleRequest['specifier'], node: Node, obstacle: Obstacle): void {
    const location = this.tracer.analysis.locate(node);
    const mayBeData = obstacle === 'string' || obstacle === 'path';
    this.tracer.add({ specifier, location, tentative: true, mayBeData, escape: { obstacle, location } });
  }
}

function edgesOf(specifier: ModuleRequest['specifier']): Exclude<ModuleRequest['specifier'], string> {
  return typeof specifier === 'string' ? { prefix: specifier, suffix: specifier } : specifier;
}

function fixedPartsOf(glob: string): ModuleRequest['specifier'] {
  const parts = glob.split(/[*?[\]{}()|]|[+@!](?=\()/);
  return parts.length === 1 ? glob : { prefix: parts[0]!, suffix: parts.at(-1)! };
}
