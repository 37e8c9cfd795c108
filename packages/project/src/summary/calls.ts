// Calls that load a module, or name one.
import { isBuiltin } from 'node:module';
import {
  type Cause,
  constantOf,
  dottedName,
  isFunction,
  isScript,
  type LoadedBy,
  type Node,
  propertyNameOf,
} from '@alphaname/scopes/internal';
import { isRelative } from '../modules/specifiers';
import { upToOutputFolder } from '../repository/output';
import { isAccess, type LoosePath, type ModuleRequest } from './model';
import { originOf } from './origin';
import { Paths } from './paths';
import { Requires, type Requiring } from './requires';
import type { Tracer } from './tracer';

/** These take a module's path and give a path. */
const PATH_FUNCTION = /(^|\.)(resolve|join|URL)$/;
const OTHER_EXPORTS = /^(module\.parent|require\.main|process\.mainModule)\.exports$/;
const PACKAGE_OR_PATH = /^[@\w][\w./-]*$/;
const RELATIVE_FILE = /^\.\.?\/.*[^./]$/;

export class CallTracer {
  readonly #paths: Paths;
  readonly #requires: Requires;
  /** The paths that go straight to an import, and so nowhere else. */
  readonly #specifiers = new Set<Node>();
  /** The strings of which it is known where they lead. */
  readonly #understood = new Set<Node>();
  readonly #given: Node[] = [];

  constructor(
    private readonly tracer: Tracer,
    private readonly loadedBy: LoadedBy,
  ) {
    this.#paths = new Paths(tracer);
    this.#requires = new Requires(tracer, this.#paths);
    for (const node of this.#requires.escapes) this.#mayLoad({ prefix: '', suffix: '' }, node, 'require');
  }

  /** `module.parent.exports` may be the object of any module. */
  traceOtherModules(): void {
    const { tracer } = this;
    const { survey } = tracer;
    for (const root of ['module', 'require', 'process']) {
      for (const { node } of tracer.analysis.resolution.globals.get(root)?.occurrences ?? []) {
        const object = survey.parents.get(survey.parents.get(node) ?? node);
        if (!object || !OTHER_EXPORTS.test(dottedName(object))) continue;
        const request = { specifier: { prefix: '', suffix: '' }, location: tracer.analysis.locate(node) };
        tracer.traceExpression(object, { id: tracer.add(request) });
      }
    }
  }

  traceDynamicImport(node: Node, source: Node): void {
    const location = this.tracer.analysis.locate(source);
    this.#specifiers.add(source);
    const id = this.tracer.add({ specifier: this.#specifierOf(source), location, awaited: true });
    this.tracer.traceExpression(node, { id, promised: true });
  }

  /** A call or a `new`, with at least one argument. */
  trace(call: Node): void {
    const argument = call.arguments[0]!;
    const name = dottedName(call.callee);
    const constant = constantOf(argument);
    const loaded = this.loadedBy(name);
    const requiring = this.#requires.at(call);
    if (call.arguments.some((given) => this.#requires.passed.has(given))) this.#passRequire(call);

    if (name === 'import') {
      this.traceDynamicImport(call, argument);
    } else if (requiring) {
      this.#require(call, argument, requiring);
    } else if (loaded === 'glob') {
      for (const glob of argument.elements ?? [argument]) {
        const pattern = (glob && constantOf(glob)) ?? '*';
        if (!pattern.startsWith('!')) this.#mayLoad(fixedPartsOf(pattern), argument, 'computed');
      }
    } else if (loaded === 'folder') {
      this.#mayLoad({ prefix: constant?.replace(/\/?$/, '/') ?? '', suffix: '' }, argument, 'computed');
    } else if (PATH_FUNCTION.test(name)) {
      // The path may go anywhere: to a loader, a worker, a field of some options.
      if (!this.#specifiers.has(call) && this.#paths.read(call).isAnchored) this.#pathOfScript(call);
    } else if (constant === undefined) {
      this.#pathOfScript(argument, call);
    } else if (loaded === 'module' || RELATIVE_FILE.test(constant)) {
      // Loaders go by many names: `proxyquire`, `esmock`, `jiti`.
      this.#mayLoad(this.#specifierOf(argument), argument, 'string');
    } else if (PACKAGE_OR_PATH.test(constant) && this.#callsPackage(call)) {
      this.#given.push(argument);
    }
  }

  /** After all calls have been traced. */
  loosePaths(): LoosePath[] {
    const { survey, analysis } = this.tracer;
    const loose = [...survey.pathStrings]
      .filter(([node]) => !this.#understood.has(node))
      .sort(([a], [b]) => a.start - b.start)
      .flatMap(([node, paths]) => paths.map((text) => ({ text, location: analysis.locate(node) })));
    const given = this.#given.map((node) => ({
      text: constantOf(node)!,
      location: analysis.locate(node),
      isGiven: true,
    }));
    return [...loose, ...given];
  }

  #specifierOf(expression: Node): ModuleRequest['specifier'] {
    const { specifier, pieces } = this.#paths.read(expression);
    for (const piece of typeof specifier === 'string' ? pieces : pieces.slice(0, 1))
      this.#understood.add(piece);
    return besideBuild(specifier);
  }

  #passRequire(call: Node): void {
    const { callee } = call;
    const method = propertyNameOf(callee);
    // A wrapper's function calls it `require` again, and is read as such. `forEach` drops what is loaded.
    const isWrapper = isFunction(callee)
      ? callee.params.some(({ name }) => name === 'require')
      : call.arguments.some(({ name }) => name === 'exports' || name === 'module');
    if (isWrapper || method === 'forEach') return;
    const binding =
      method === 'map' && callee.object.type === 'Identifier'
        ? this.tracer.variables.at(callee.object)
        : undefined;
    // A list with other uses may have grown.
    const list =
      binding?.occurrences.length === 2 ? this.tracer.survey.definitions.get(binding.node) : callee.object;
    for (const name of (method === 'map' && list?.elements) || [call])
      this.#mayLoad(this.#specifierOf(name ?? call), name ?? call, 'require');
  }

  #callsPackage({ callee }: Node): boolean {
    return (originOf(callee, this.tracer)?.imports ?? []).some((id) => {
      let value = this.tracer.values[id]!;
      while (isAccess(value)) value = this.tracer.values[value.of]!;
      const { specifier } = value;
      return typeof specifier === 'string' && /^[@\w]/.test(specifier) && !isBuiltin(specifier);
    });
  }

  #require(call: Node, argument: Node, { resolves, elsewhere, doubtful }: Requiring): void {
    let specifier = this.#specifierOf(argument);
    const { prefix, suffix } = edgesOf(specifier);
    if (elsewhere && isRelative(prefix) && !this.#paths.read(argument).isAnchored)
      specifier = { prefix: '', suffix };
    if (!resolves) this.#load(call, specifier, doubtful || elsewhere);
    else if (typeof specifier === 'string') this.#mayLoad(specifier, argument, 'string');
    else this.#pathOfScript(argument);
  }

  #load(call: Node, specifier: ModuleRequest['specifier'], isDoubtful: boolean): void {
    const { tracer } = this;
    const argument = call.arguments[0]!;
    this.#specifiers.add(argument);
    // A module that is loaded for its effects alone is no fault, wherever it leads.
    const tentative = isDoubtful || this.tracer.survey.parents.get(call)?.type === 'ExpressionStatement';
    const fixed = isDoubtful ? tracer.pinAt('require', argument) : undefined;
    const id = tracer.add({
      specifier,
      location: tracer.analysis.locate(argument),
      required: true,
      tentative,
      fixed,
    });
    if (tracer.variables.isTyped(call)) tracer.escape(id, call, 'typed');
    tracer.traceExpression(call, { id });
  }

  /** A path without a script's extension is far more often a folder's than a module's. */
  #pathOfScript(expression: Node, call?: Node): void {
    if (!isRelative(edgesOf(this.#paths.read(expression).specifier).prefix)) return;
    // A path into the build's output tells a bundler where to write, unless a package's function is given it alone.
    const isLoaded = call && this.#callsPackage(call);
    for (const { specifier, pieces, isAnchored } of this.#paths.readEach(expression)) {
      const isOfScript = isScript(edgesOf(specifier).suffix);
      if (isAnchored && (isOfScript || typeof specifier === 'string'))
        for (const piece of pieces) this.#understood.add(piece);
      if (!isOfScript) continue;
      if (isLoaded) this.#mayLoad(besideBuild(specifier), expression, 'string');
      else this.#mayLoad(specifier, expression, 'path');
    }
  }

  #mayLoad(specifier: ModuleRequest['specifier'], node: Node, cause: Cause): void {
    const location = this.tracer.analysis.locate(node);
    const detail = cause === 'string' ? 'a call names its module in a string' : undefined;
    const mayBeData = cause === 'string' || cause === 'path';
    this.tracer.add({ specifier, location, tentative: true, mayBeData, escape: { cause, location, detail } });
  }
}

/** A file of the build's output has the names of its source, which may be anywhere beside that folder. */
function besideBuild(specifier: ModuleRequest['specifier']): ModuleRequest['specifier'] {
  return typeof specifier === 'string' || !isRelative(specifier.prefix)
    ? specifier
    : { ...specifier, prefix: upToOutputFolder(specifier.prefix) };
}

function edgesOf(specifier: ModuleRequest['specifier']): Exclude<ModuleRequest['specifier'], string> {
  return typeof specifier === 'string' ? { prefix: specifier, suffix: specifier } : specifier;
}

function fixedPartsOf(glob: string): ModuleRequest['specifier'] {
  const parts = glob.split(/[*?[\]{}()|]|[+@!](?=\()/);
  return parts.length === 1 ? glob : { prefix: parts[0]!, suffix: parts.at(-1)! };
}
