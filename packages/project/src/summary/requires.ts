// Finds the calls of `require`, under whatever name it goes.
import {
  type Binding,
  dottedName,
  isCall,
  isTransparent,
  type Node,
  spellingOf,
  Use,
} from '@alphaname/scopes/internal';
import type { Paths } from './paths';
import type { Tracer } from './tracer';

/** How a call comes by its module. */
export interface Requiring {
  /** It is `require.resolve`, and gives only the path. */
  readonly resolves: boolean;
  /** It starts from some other file than the one that calls it. */
  readonly elsewhere: boolean;
  /** It is not sure to be Node's own, so what is read from its result must stay. */
  readonly doubtful: boolean;
}

const OWN_REQUIRE = /^((module|globalThis)\.)?require$|^__non_webpack_require__$/;
const OTHER_REQUIRE = /^(require\.main|module\.parent|process\.mainModule)\.require$/;

/** A place where an expression gives a `require` function. */
interface Source {
  readonly node: Node;
  readonly elsewhere: boolean;
  readonly doubtful: boolean;
  /** It comes from `createRequire`. Bundles and UMD wrappers pass the plain one around and load nothing of ours by it. */
  readonly created: boolean;
}

export class Requires {
  /** Where one goes out of sight, and may load any module. */
  readonly escapes: Node[] = [];
  /** Where the plain one goes out of sight, which is harmless unless a function is given it. */
  readonly passed = new Set<Node>();
  readonly #calls = new Map<Node, Requiring>();
  readonly #followed = new Set<Binding>();
  readonly #pending: Source[] = [];

  constructor(
    private readonly tracer: Tracer,
    paths: Paths,
  ) {
    for (const { node } of tracer.analysis.resolution.globals.get('require')?.occurrences ?? [])
      this.#pending.push({ node, elsewhere: false, doubtful: false, created: false });
    const { survey } = tracer;
    const makers = namesOfCreateRequire(survey.moduleSyntax);
    for (const node of tracer.analysis.text.includes('createRequire') ? survey.moduleSyntax : []) {
      if (isCall(node) && makers.has(dottedName(node.callee).split('.').at(-1)!))
        this.#pending.push({
          node,
          elsewhere: !paths.isOwnFile(node.arguments[0]!),
          doubtful: false,
          created: true,
        });
    }
    for (const source of this.#pending) this.#follow(source);
  }

  /** Undefined if the call is not known to be one of `require`. */
  at(call: Node): Requiring | undefined {
    const known = this.#calls.get(call);
    if (known) return known;
    const name = dottedName(call.callee);
    const elsewhere = OTHER_REQUIRE.test(name);
    // A parameter of that name may be a bundle's own loader.
    if (elsewhere || OWN_REQUIRE.test(name))
      return { resolves: false, elsewhere, doubtful: name !== 'module.require' };
    return /^(require|import\.meta)\.resolve$/.test(name)
      ? { resolves: true, elsewhere, doubtful: false }
      : undefined;
  }

  #follow(source: Source): void {
    const { node, elsewhere, doubtful } = source;
    const parent = this.tracer.survey.parents.get(node);
    if (!parent) return this.#escape(source);
    if (isCall(parent)) return void this.#calls.set(parent, { resolves: false, elsewhere, doubtful });
    if (isTransparent(parent) || parent.type === 'ChainExpression')
      return void this.#pending.push({ ...source, node: parent });
    if (parent.type === 'ConditionalExpression' || parent.type === 'LogicalExpression')
      return void this.#pending.push({ ...source, node: parent, doubtful: true });
    if (parent.type === 'VariableDeclarator') return this.#store(parent.id!, source);
    if (parent.type === 'AssignmentExpression') return this.#store(parent.left, source);

    const call = this.tracer.survey.parents.get(parent);
    const member = dottedName(parent).split('.').at(-1)!;
    if (member === 'resolve' && call && isCall(call))
      this.#calls.set(call, { resolves: true, elsewhere, doubtful });
    else if (['call', 'apply', 'bind'].includes(member)) this.escapes.push(node);
  }

  #store(target: Node, source: Source): void {
    if (target.type === 'ObjectPattern') return;
    const binding = this.tracer.variables.at(target);
    // Under its usual name it is known wherever it turns up.
    const keepsName = !source.elsewhere && OWN_REQUIRE.test(dottedName(target));
    if (!keepsName && (!binding || this.tracer.variables.isExported(binding))) this.#escape(source);
    if (!binding || this.#followed.has(binding)) return;
    this.#followed.add(binding);
    const { occurrences } = binding;
    const isReassigned =
      binding.node !== target || occurrences.some(({ node, uses }) => node !== target && uses & Use.Write);
    for (const { node, uses, form } of occurrences) {
      const isUsed = !(uses & (Use.Declare | Use.Write)) && !(keepsName && form === 'export');
      if (isUsed) this.#pending.push({ ...source, node, doubtful: source.doubtful || isReassigned });
    }
  }

  #escape({ node, created }: Source): void {
    if (created) this.escapes.push(node);
    else this.passed.add(node);
  }
}

function namesOfCreateRequire(moduleSyntax: readonly Node[]): Set<string> {
  const aliases = moduleSyntax
    .flatMap(({ type, specifiers }) => (type === 'ImportDeclaration' ? specifiers : []))
    .filter(({ type, imported }) => type === 'ImportSpecifier' && spellingOf(imported) === 'createRequire');
  return new Set(['createRequire', ...aliases.map(({ local }) => local.name)]);
}
