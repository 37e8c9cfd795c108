// Finds the object that a CommonJS module exports, under all its names, and the places that put a property on it.
//
//   const api = { a };           the literal is that object, as the next line shows, and so is `api`
//   module.exports = api;
//   api.b = () => exports.a();   defines `b`, and reads `a` from the module itself
//
// Strictly, `exports` is another object here than `api`. Taking them for one is safe, since every use of both is
// followed, and a name changes in all of them or in none. If any one escapes, or is made where we cannot see, all stay.
import {
  type Cause,
  constantOf,
  dottedName,
  isCall,
  isFunction,
  keyOf,
  type Node,
  type Occurrence,
  propertyNameOf,
  unwrap,
  Use,
} from '@alphaname/scopes/internal';
import { isAccess, type ValueId } from './model';
import { assignedValueOf, positionOf, resultsOf } from './syntax';
import type { Tracer } from './tracer';

export interface ExportsObject {
  readonly id: ValueId;
  readonly properties: Property[];
  /** The modules whose exports it takes over. */
  readonly stars: ValueId[];
  /** The module gives it a name, or replaces it. */
  isUsed: boolean;
  /** Where another module's object becomes this one's too, as by `module.exports = require('./a')`. */
  shared?: Node;
  /** A property of a literal that holds plain data. */
  data?: Node;
}

export interface Property {
  /** An identifier or a string. */
  readonly key: Node;
  /** An expression, a method, or for `Object.defineProperty` the descriptor. */
  readonly value: Node;
  readonly form: 'assigned' | 'literal' | 'shorthand' | 'accessor' | 'described';
}

const DATA = /Literal$|^(Object|Array)Expression$/;
/** These give back their first argument, and `assign` copies the others into it. */
const GIVES_TARGET = /^Object\.(assign|freeze|seal|preventExtensions)$/;
const EXPORT_STAR = /(^|\.)__exportStar$/;
/** A function has these of its own. */
const FUNCTION_PROPERTIES = ['name', 'length', 'arguments', 'caller'];

/** Nothing for a module that has no such object. Its imports must have been traced. */
export function traceExportsObject(
  tracer: Tracer,
  exportAssignment: Node | undefined,
): ExportsObject | undefined {
  const { sourceType, globals, scopes } = tracer.analysis.resolution;
  // `var exports` at the top declares nothing new.
  const usesOf = (name: string): Occurrence[] =>
    (
      scopes[0]!.bindings.find((binding) => binding.name === name && sourceType !== 'module') ??
      globals.get(name)
    )?.occurrences ?? [];
  const [modules, exports] = [usesOf('module'), usesOf('exports')];
  const hasThis =
    sourceType !== 'module' &&
    tracer.survey.topLevelThis.length > 0 &&
    (sourceType === 'commonjs' || globals.has('require'));
  if (modules.length + exports.length === 0 && !exportAssignment && !hasThis) return undefined;
  return new ExportsReader(tracer).find(modules, exports, exportAssignment);
}

class ExportsReader {
  readonly #object: ExportsObject;
  readonly #assignments: Node[] = [];
  readonly #adopted = new Set<Node>();
  /** The expressions whose values become the object, or are copied into it. */
  readonly #sources: { readonly node: Node; readonly isCopied: boolean }[] = [];

  constructor(private readonly tracer: Tracer) {
    const id = tracer.add({
      specifier: '',
      location: tracer.analysis.locate(tracer.analysis.program),
      own: true,
    });
    tracer.own = { id, assignments: this.#assignments };
    this.#object = { id, properties: [], stars: [], isUsed: false };
  }

  find(
    modules: readonly Occurrence[],
    exports: readonly Occurrence[],
    exportAssignment: Node | undefined,
  ): ExportsObject {
    const { program, resolution } = this.tracer.analysis;
    if (resolution.scopes[0]!.evaluates) this.#escape(program);
    for (const { node } of modules) this.#useOfModule(node);
    for (const { node, uses } of exports)
      if (uses & Use.Write || !(uses & Use.Declare)) this.#useOfExports(node);
    if (resolution.sourceType !== 'module') this.#usesOfThis([...modules, ...exports]);
    if (exportAssignment) this.#replaceBy(exportAssignment.expression);

    // Sources may reveal more names of the object, and with them more calls that fill it.
    this.#readSources();
    for (const call of this.tracer.survey.moduleSyntax) if (isCall(call)) this.#readCall(call);
    this.#listAssignments();
    this.#object.isUsed ||= this.#object.properties.length > 0;
    return this.#object;
  }

  #useOfModule(node: Node): void {
    const parent = this.tracer.survey.parents.get(node);
    const name = parent?.object === node ? propertyNameOf(parent) : undefined;
    if (name === 'exports') this.#useOfExports(parent!);
    // Beside `export`, a `module` that is passed on is a bundler's handle for hot reloading.
    else if (
      !name &&
      !this.tracer.isOnlyTested(node) &&
      this.tracer.analysis.resolution.sourceType !== 'module'
    )
      this.#escape(node);
  }

  /** `exports` or `module.exports`, read or written. */
  #useOfExports(node: Node): void {
    const assignment = this.tracer.survey.assignments.get(node);
    const value = assignment?.right ?? this.tracer.survey.definitions.get(node);
    if (!value) return this.#trace(node);
    if (this.tracer.variables.isTyped(node)) this.#escape(node, 'typed');
    this.#replaceBy(value);
  }

  /** A file that asks whether it is a module also runs as a script, where `this` is the global object. */
  #usesOfThis(others: readonly Occurrence[]): void {
    const asks = others.some(({ node }) => this.tracer.survey.parents.get(node)?.operator === 'typeof');
    for (const node of this.tracer.survey.topLevelThis) {
      if (asks) this.#escape(node);
      else this.#trace(node);
    }
  }

  #replaceBy(node: Node): void {
    this.#object.isUsed = true;
    this.#sources.push({ node, isCopied: false });
  }

  /** First the places that make the values are traced, and then it shows what arrives at each source. */
  #readSources(): void {
    const { tracer } = this;
    const object = this.#object;
    for (const { node, isCopied } of this.#sources) this.#adoptOrigin(node, isCopied);
    for (const { node, isCopied } of this.#sources.splice(0)) {
      const id = tracer.endingAt(node);
      if (id === undefined || isAccess(tracer.values[id]!)) {
        this.#escape(node, 'opaque');
        continue;
      }
      tracer.takeUp(node);
      if (id === object.id) continue;
      object.stars.push(id);
      if (!isCopied) object.shared ??= node;
    }
  }

  /** Goes back from an expression to the literal or the function that it gives. */
  #adoptOrigin(source: Node, isCopied: boolean): void {
    let node: Node | undefined = assignedValueOf(source);
    while (node && !this.#adopted.has(node)) {
      this.#adopted.add(node);
      if (node.type !== 'Identifier') return this.#adopt(node, isCopied);
      const binding = this.tracer.variables.at(node);
      const value: Node | undefined = binding && this.tracer.survey.definitions.get(binding.node);
      node = value && assignedValueOf(value);
    }
  }

  #adopt(node: Node, isCopied: boolean): void {
    const { tracer } = this;
    const { id } = this.#object;
    if (node.type === 'ObjectExpression') {
      for (const property of node.properties) this.#readProperty(property);
    } else if (node.type === 'ConditionalExpression') {
      this.#sources.push({ node: node.consequent, isCopied }, { node: node.alternate!, isCopied });
    } else if (isCall(node) && GIVES_TARGET.test(dottedName(node.callee))) {
      node.arguments.forEach((argument, at) => this.#sources.push({ node: argument, isCopied: at > 0 }));
    } else if (isCall(node)) {
      const factory = this.#factoryOf(node);
      if (!factory) return;
      for (const result of resultsOf(factory)) this.#sources.push({ node: result, isCopied });
      // One with a name may be called again, as a UMD wrapper's is for a global. Its names are listed, and stay.
      if (factory !== node.callee || factory.id || factory.async || factory.generator) this.#escape(node);
    } else if (isFunction(node)) {
      for (const name of FUNCTION_PROPERTIES) tracer.fixedAccess(id, name, node, 'special');
      if (node.id) tracer.traceName(node.id, { id });
      if (node.type === 'FunctionDeclaration') return;
    } else {
      return;
    }
    if (tracer.variables.isTyped(node)) this.#escape(node, 'typed');
    this.#trace(node);
  }

  /** The function in `(() => ...)()`, or the one that `(function (factory) { factory() })(() => ...)` is given. */
  #factoryOf({ callee }: Node): Node | undefined {
    if (isFunction(callee)) return callee;
    const binding = this.tracer.variables.at(callee);
    if (binding?.kind !== 'parameter') return undefined;
    const given = this.tracer.survey.parents.get(binding.scope.node)?.arguments?.[positionOf(binding)];
    return given && isFunction(given) ? given : undefined;
  }

  #readProperty(property: Node): void {
    const { type, key, computed, kind, shorthand } = property;
    if (type === 'SpreadElement') return void this.#sources.push({ node: property.argument, isCopied: true });
    const name = keyOf(property);
    if (name === '__proto__' || (computed && name === undefined)) return this.#escape(key, 'opaque');
    // Babel's methods are functions themselves.
    const value = property.value ?? property;
    if (DATA.test(value.type)) this.#object.data ??= key;
    const form = shorthand ? 'shorthand' : kind === 'get' || kind === 'set' ? 'accessor' : 'literal';
    if (name !== undefined) this.#object.properties.push({ key, value, form });
  }

  /** A call that is given the object, and is known to do no more than fill or freeze it. */
  #readCall(call: Node): void {
    const { tracer } = this;
    const name = dottedName(call.callee);
    const [first, second, third] = call.arguments;
    const isOwn = (node: Node | undefined): node is Node =>
      node !== undefined && tracer.endingAt(node) === this.#object.id;
    if (EXPORT_STAR.test(name) && isOwn(second)) {
      this.#sources.push({ node: first!, isCopied: true }, { node: second, isCopied: true });
    } else if (GIVES_TARGET.test(name) && isOwn(first)) {
      this.#adoptOrigin(call, true);
    } else if (
      name === 'Object.defineProperty' &&
      isOwn(first) &&
      third &&
      constantOf(second!) !== undefined
    ) {
      tracer.takeUp(first);
      this.#object.properties.push({ key: second!, value: third, form: 'described' });
      this.#adopted.add(call);
      this.#trace(call);
    }
    this.#readSources();
  }

  #listAssignments(): void {
    const { tracer } = this;
    const assignments = new Set(this.#assignments);
    const object = this.#object;
    // Node's scan takes any `exports.a =` for an export, as in a UMD factory, whatever that `exports` is.
    for (const [left, assignment] of this.tracer.survey.assignments) {
      const isScanned = assignment.operator === '=' && /^(module\.)?exports\.[^.]+$/.test(dottedName(left));
      if (!isScanned || assignments.has(assignment) || tracer.analysis.resolution.sourceType === 'module')
        continue;
      assignments.add(assignment);
      tracer.fixedAccess(object.id, unwrap(left).property.name, left, 'escape');
    }
    for (const { left, right } of assignments)
      object.properties.push({ key: unwrap(left).property, value: right, form: 'assigned' });
    object.properties.sort((a, b) => a.key.start - b.key.start);
  }

  #trace(node: Node): void {
    this.tracer.traceExpression(node, { id: this.#object.id });
  }

  #escape(node: Node, cause?: Cause): void {
    this.tracer.escape(this.#object.id, node, cause);
  }
}
