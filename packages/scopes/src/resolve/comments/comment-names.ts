import { isStandardGlobal } from '../../options/javascript-names';
import { forEachChild, parametersOf } from '../dialect';
import type { Environment } from '../environment';
import { type Binding, type BindingKind, Meaning, pin, type Referent, type Scope, Use } from '../model';
import type { Comment, Node } from '../node';
import type { Row } from '../ids';
import { valueStartOf } from '../positions';
import { openScope } from '../scope-tree';
import { addOccurrence, type Walker } from '../walker';
import { Cursor } from './cursor';
import { documentedScope } from './documented';
import { type Doc, type DocName, namesWithRole, readJsDoc } from './jsdoc';
import { NAME, NAME_PART } from './name';

/** A name that means no binding. It counts as a global, which keeps new names from capturing it. */
const NO_MEANING = Meaning.None;
const MEANINGS = { type: Meaning.Type, value: Meaning.Value, any: Meaning.Any, own: NO_MEANING };

const FLOW_COMMENT = /^[ \t]*(?::|flow-include\b)/;
/** Every word but a member's name and the label of a property or a parameter. */
const FLOW_NAME = new RegExp(
  String.raw`(?<!${NAME_PART}|[^.]\.)(?!(?<=[{|(,;+]\s{0,40})${NAME}\??:)${NAME}`,
  'g',
);

/** The names in JSDoc and in Flow's comment types: adds them to their scopes, and later says what each means. */
export class CommentNames {
  /** A module exports what `@typedef` and `@callback` declare at its top. Each has its binding, if it is one. */
  readonly exportedTypes = new Map<string, Binding | undefined>();
  /** The names that comments declare and that are no bindings, with the scopes that they are declared in. */
  readonly #declared = new Map<string, Set<Scope>>();
  /** The bindings that comments declare, alone or together with the code. */
  readonly #bindings = new Set<Binding>();
  readonly #inFlowComments = new Set<Row>();
  #typeLike: ReadonlySet<Node> | undefined;

  /** `makesBindings`: what comments declare becomes bindings. Otherwise their names are only kept clear of. */
  constructor(
    private readonly walker: Walker,
    private readonly makesBindings: boolean,
    private readonly exportsTypes: boolean,
  ) {}

  collect(program: Scope, comments: readonly Comment[]): void {
    let cursor: Cursor | undefined;
    for (const comment of comments) {
      const { type, value } = comment;
      if (!type.endsWith('Block')) continue;
      if (value.startsWith('*')) {
        const doc = readJsDoc(value);
        if (doc.names.length > 0) this.#addJsDoc(comment, doc, (cursor ??= new Cursor(program)));
      } else if (FLOW_COMMENT.test(value)) {
        this.#addFlow(comment, (cursor ??= new Cursor(program)).seek(comment).scope);
      }
    }
  }

  /** For an occurrence of the `comment` form, when the environment is at its scope. */
  lookUp(row: Row, scope: Scope, environment: Environment): Binding | undefined {
    const { table } = scope;
    const meanings = table.meanings(row);
    if (table.uses(row) & Use.Declare) return environment.innermost(table.nameId(row));
    if (meanings === NO_MEANING) return undefined;
    const nameId = table.nameId(row);
    const binding =
      meanings === Meaning.Type
        ? this.#lookUpType(environment.innermost(nameId), scope)
        : environment.lookUp(nameId, meanings);
    if (!binding) return undefined;
    if (this.#inFlowComments.has(row)) pin(binding, 'flow-comment', table.node(row));
    else if (meanings & Meaning.Type && this.#isHidden(binding, scope)) return undefined;
    return binding;
  }

  /** TypeScript lends a constructor function's templates to its prototype, so a use out of scope may mean one. */
  pinDoubtful(globals: ReadonlyMap<string, Referent>): void {
    for (const binding of this.#bindings) {
      const use = globals
        .get(binding.name)
        ?.indirectOccurrences.find(({ meanings }) => meanings === Meaning.Type);
      if (use) pin(binding, 'comment-type', use.node);
    }
  }

  #addJsDoc(comment: Comment, { names, declaresType }: Doc, cursor: Cursor): void {
    const level = cursor.seek(comment);
    const documented = documentedScope(cursor, level);
    const signature = documented && this.#ownerOfParameters(documented);
    const templates = namesWithRole(names, 'template');
    const parameters = namesWithRole(names, 'parameter');
    const keepsTemplates = templates.size > 0 && (declaresType || !documented);
    const own =
      keepsTemplates && this.makesBindings
        ? openScope('type', comment as unknown as Node, level.scope)
        : undefined;

    for (const found of names) {
      const { name, offset, role, isInside } = found;
      const scope = (isInside && !(own && declaresType) && documented) || (own ?? level.scope);
      const refer = (meanings: Meaning, where = scope): Row =>
        addCommentName(comment, name, offset, where, meanings);

      if (role === 'parameter' || (role === 'value' && parameters.has(name))) {
        if (!signature) continue;
        if (this.#declares(signature, name, Meaning.Value)) refer(Meaning.Value, signature);
        // A destructured parameter has its name in the comment alone.
        else if (parametersOf(signature.node).some(isDestructured)) refer(NO_MEANING, signature);
      } else if (role === 'template' || (role === 'type' && templates.has(name))) {
        const home = keepsTemplates ? own : documented;
        if (!home) refer(NO_MEANING, level.scope);
        else if (this.#declares(home, name, Meaning.Type)) refer(Meaning.Type, home);
        else this.#declare('type-parameter', comment, found, home);
      } else if (role === 'typedef' || role === 'import') {
        // A comment among the members of a class declares its type beside the class.
        const home = level.scope.kind === 'class' ? level.scope.parent! : level.scope;
        this.#declare(role === 'typedef' ? 'type' : 'import', comment, found, home);
      } else if (role !== 'module') {
        refer(MEANINGS[role]);
      }
    }
  }

  /** A type and a variable of one name are one symbol to TypeScript, which a module exports as one. */
  #declare(kind: BindingKind, comment: Comment, { name, offset, imported }: DocName, scope: Scope): void {
    const { declarations } = this.walker;
    const isExported = kind === 'type' && !scope.parent && this.exportsTypes;
    const namesake = declarations.find(scope, name);
    let binding: Binding | undefined;
    if (this.makesBindings || (isExported && namesake)) {
      const meanings = kind === 'import' ? Meaning.Any : Meaning.Type;
      const specifier = imported && ({ imported: nameIn(comment, imported.name, imported.offset) } as Node);
      const row = addOccurrence(
        nameIn(comment, name, offset),
        name,
        scope,
        meanings,
        Use.Declare,
        'comment',
        specifier,
      );
      this.#bindings.add((binding = namesake ?? declarations.add(scope, kind, row)));
    } else {
      this.#declared.set(name, (this.#declared.get(name) ?? new Set<Scope>()).add(scope));
      addCommentName(comment, name, offset, scope, NO_MEANING);
    }
    if (isExported) this.exportedTypes.set(name, binding);
  }

  /** Flow's syntax is too wide to read by its tokens, so whatever a word could mean is pinned. */
  #addFlow(comment: Comment, scope: Scope): void {
    for (const { 0: name, index } of comment.value.matchAll(FLOW_NAME)) {
      this.#inFlowComments.add(addCommentName(comment, name, index, scope, Meaning.Any));
    }
  }

  /** The `@param` tags of a class are for its constructor, and those of `type F = (a) => b` for the signature. */
  #ownerOfParameters(documented: Scope): Scope | undefined {
    if (documented.kind === 'class') return this.walker.findings.constructorBodies.get(documented)?.parent;
    const { node, children } = documented;
    const owner =
      node.type === 'TSTypeAliasDeclaration'
        ? children.find((child) => child.node === node.typeAnnotation)
        : documented;
    return owner && (parametersOf(owner.node) as unknown) ? owner : undefined;
  }

  #declares(scope: Scope, name: string, meaning: Meaning): boolean {
    return Boolean((this.walker.declarations.find(scope, name)?.meanings ?? 0) & meaning);
  }

  /** Whether a comment declares a type of its name between the binding and a scope inside the binding's. */
  #isHidden(binding: Binding, from: Scope): boolean {
    const declarers = this.#declared.get(binding.name);
    if (!declarers) return false;
    for (let scope = from; scope !== binding.scope.parent; scope = scope.parent!) {
      if (declarers.has(scope)) return true;
    }
    return false;
  }

  /** As TypeScript does in a JavaScript file: a type of the name, or, if there is none anywhere, a value. */
  #lookUpType(innermost: Binding | undefined, scope: Scope): Binding | undefined {
    let value: Binding | undefined;
    for (let binding = innermost; binding; binding = binding.shadowed) {
      if (this.#isType(binding)) return binding;
      binding.bypassed = true;
      // In `@param {Node} Node`, the type is not the parameter.
      if (binding.kind !== 'parameter' || binding.scope !== scope) value ??= binding;
    }
    return value && isStandardGlobal(value.name) ? undefined : value;
  }

  #isType(binding: Binding): boolean {
    const { meanings, kind, node } = binding;
    if (meanings & Meaning.Type || kind === 'function' || this.#bindings.has(binding)) return true;
    this.#typeLike ??= identifiersIn(this.walker.findings.typeLikePatterns);
    return this.#typeLike.has(node);
  }
}

function nameIn(comment: Comment, name: string, offset: number): Node {
  const start = valueStartOf(comment) + offset;
  return { type: 'Identifier', start, end: start + name.length, name } as Node;
}

function addCommentName(
  comment: Comment,
  name: string,
  offset: number,
  scope: Scope,
  meanings: Meaning,
): Row {
  return addOccurrence(nameIn(comment, name, offset), name, scope, meanings, Use.Read, 'comment');
}

function identifiersIn(patterns: readonly Node[]): Set<Node> {
  const nodes = new Set(patterns);
  for (const node of nodes) forEachChild(node, (child) => void nodes.add(child));
  return nodes;
}

function isDestructured(parameter: Node): boolean {
  const { type } = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  return type === 'ObjectPattern' || type === 'ArrayPattern';
}
