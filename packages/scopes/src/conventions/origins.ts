// Traces a value back through one file, to tell whether some module gave it.
//
//     import { useIntl, inject } from 'intl';
//     const intl = useIntl(), { format } = intl;      `intl` and `format` come from 'intl'
//     inject(({ locale }) => locale);                 and so does `locale`, since that module calls the function
import { jsxNameOf, stringOf, unwrap } from '../resolve/dialect';
import { bindingNamed } from '../resolve/look-up';
import { Binding, type Resolution, Scope, Use } from '../resolve/model';
import type { Child, Node } from '../resolve/node';
import { parentOf } from './syntax';
import { valuesOf } from './values';

interface Expression {
  readonly node: Child;
  readonly scope: Scope;
}

/** A function's scope stands for its arguments. */
type Value = Binding | Scope | Expression;

/** The way back from a value to the one that was asked about. */
interface Trail {
  readonly value: Value;
  readonly from?: Trail;
}

const PATTERN_PART = /Pattern$|Property$|Specifier$|^RestElement$/;
/** A function that stands in one of these is passed along with it. */
const ARGUMENT_PART =
  /^(Object|Array)Expression$|^(Object)?Property$|^JSX(ExpressionContainer|Attribute|OpeningElement)$/;

export class Origins {
  readonly #known = new Map<Value, boolean>();

  constructor(
    private readonly resolution: Resolution,
    private readonly isSource: (specifier: string) => boolean,
  ) {}

  gives(asked: Binding | Expression): boolean {
    const seen = new Set<Value>();
    const trails: Trail[] = [{ value: asked }];
    for (let trail = trails.pop(); trail; trail = trails.pop()) {
      const { value } = trail;
      const known = this.#known.get(value);
      if (known === false || seen.has(value)) continue;
      seen.add(value);
      for (const source of known ? [true] : this.#sourcesOf(value)) {
        if (source === true) {
          for (let step: Trail | undefined = trail; step; step = step.from) this.#known.set(step.value, true);
          return true;
        }
        if (source) trails.push({ value: source, from: trail });
      }
    }
    for (const value of seen) this.#known.set(value, false);
    return false;
  }

  /** The values that one is made from. `true` is one of the modules. */
  #sourcesOf(value: Value): (Value | boolean | undefined)[] {
    if (value instanceof Scope) return this.#callersOf(value);
    if (value instanceof Binding)
      return value.occurrences.flatMap(({ node, scope, uses }) =>
        uses & (Use.Declare | Use.Write) ? this.#givenTo(node, scope) : [],
      );
    if (!value.node) return [];
    const { scope } = value;
    const node = unwrap(value.node);
    if (node.type.endsWith('Identifier')) return [bindingNamed(node.name, scope)];
    if (node.type === 'ImportExpression') return [this.#names(node.source)];
    if (node.callee?.name === 'require' || node.callee?.type === 'Import')
      return [this.#names(node.arguments[0])];
    return operandsOf(node).map((operand) => ({ node: operand, scope }));
  }

  #givenTo(name: Node, scope: Scope): (Value | boolean)[] {
    const [pattern, holder] = this.#outermost(name, PATTERN_PART);
    switch (holder?.type) {
      case 'ImportDeclaration':
        return [this.#names(holder.source)];
      case 'TSImportEqualsDeclaration':
        return [this.#names(holder.moduleReference.expression)];
      case 'AssignmentExpression':
        return [{ node: holder.right, scope }];
      case 'VariableDeclarator':
        return [{ node: holder.init ?? this.#outermost(holder, /^VariableDeclaration$/)[1]?.right, scope }];
      default:
        if (holder !== scope.node || !holder.params?.includes(pattern)) return [];
        return [scope, { node: pattern.typeAnnotation?.typeAnnotation?.typeName, scope }];
    }
  }

  /** What a function is passed to. */
  #callersOf(subject: Scope): Expression[] {
    return [...valuesOf(subject, this.resolution)].flatMap(([value, scope]) => {
      const [argument, user] = this.#outermost(value, ARGUMENT_PART);
      const isPassed =
        user?.type === 'JSXElement'
          ? value.type !== 'JSXIdentifier'
          : user?.callee && unwrap(user.callee) !== argument;
      return isPassed ? { node: user, scope } : [];
    });
  }

  /** Goes up through the nodes of some types. Gives the last, and the node around it. */
  #outermost(start: Node, types: RegExp): [Node, Node | undefined] {
    let node = start;
    let parent = parentOf(this.resolution, node);
    for (; parent && types.test(parent.type); parent = parentOf(this.resolution, node)) node = parent;
    return [node, parent];
  }

  #names(specifier: Child): boolean {
    const text = stringOf(specifier);
    return text !== undefined && this.isSource(text);
  }
}

function operandsOf(node: Node): Child[] {
  switch (node.type) {
    case 'JSXElement':
      return [jsxNameOf(node.openingElement)];
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'TSQualifiedName':
      return [node.left];
    default:
      // A member, a call or a tagged template; or `await a`, `a?.b` or `@a`.
      return [
        node.object ?? node.callee ?? node.tag ?? node.argument ?? (node.body ? undefined : node.expression),
      ];
  }
}
