// What can be known of a path or a specifier without running the code that builds it.
import { posix } from 'node:path';
import { remembering } from '@alphaname/core/internal';
import {
  type Binding,
  constantOf,
  dottedName,
  isCall,
  isMember,
  type Node,
  Use,
} from '@alphaname/scopes/internal';
import type { ModuleRequest } from './model';
import { positionOf } from './syntax';
import type { Tracer } from './tracer';

// Stand-ins, as no path has these characters: any text, the module's folder, and its file's name.
const UNKNOWN = '\0';
const HERE = '\x01';
const OWN_NAME = '\x02';

const OWN_FOLDER = /^(__dirname|import\.meta\.dirname)$/;
const OWN_FILE = /^(__filename|import\.meta\.(url|filename))$/;
/** These give another spelling of the same module. */
const CONVERSION =
  /(^|\.)(fileURLToPath|pathToFileURL|normalize)$|^(String|(require|import\.meta)\.resolve)$/;
/** Bounds the depth, and the text that constants could double again and again. */
const MOST_STEPS = 64;

export interface Reading {
  /** A path from the module's own folder comes as a relative specifier. */
  readonly specifier: ModuleRequest['specifier'];
  /** Whether it is built on the place of the module itself. */
  readonly isAnchored: boolean;
  /** The strings that it is made of. */
  readonly pieces: readonly Node[];
}

export class Paths {
  #pieces: Node[] = [];
  #steps = 0;
  /** For `readEach`: which call to take of the first function that has several, and how many it has. */
  #choice: { readonly index: number; count?: number } | undefined;
  readonly #calls = remembering((declared: Node) => this.#callsOf(declared));

  constructor(private readonly tracer: Tracer) {}

  read(expression: Node): Reading {
    const text = this.#evaluate(expression);
    const parts = text.replace(OWN_NAME, UNKNOWN).replace(HERE, '.').split(UNKNOWN);
    const specifier = parts.length === 1 ? parts[0]! : { prefix: parts[0]!, suffix: parts.at(-1)! };
    return { specifier, isAnchored: text.startsWith(HERE), pieces: this.#pieces };
  }

  /** Once for each call of the function that builds it: `at('a')` and `at('b')` lead to two files, not to their folder. */
  readEach(expression: Node): Reading[] {
    const readings: Reading[] = [];
    do {
      this.#choice = { index: readings.length };
      readings.push(this.read(expression));
    } while (readings.length < (this.#choice.count ?? 0));
    this.#choice = undefined;
    return readings;
  }

  isOwnFile(expression: Node): boolean {
    return this.#evaluate(expression) === `${HERE}/${OWN_NAME}`;
  }

  #evaluate(expression: Node): string {
    this.#steps = 0;
    this.#pieces = [];
    return this.#textOf(expression);
  }

  #textOf(node: Node | undefined): string {
    if (!node || this.#steps++ > MOST_STEPS) return UNKNOWN;
    const constant = constantOf(node);
    if (constant !== undefined) {
      this.#pieces.push(node);
      return constant;
    }
    if (isCall(node) || node.type === 'NewExpression') return this.#resultOf(node);
    const name = dottedName(node);
    if (OWN_FOLDER.test(name)) return HERE;
    if (OWN_FILE.test(name)) return `${HERE}/${OWN_NAME}`;
    if (isMember(node)) return /\.(href|pathname)$/.test(name) ? this.#textOf(node.object) : UNKNOWN;

    switch (node.type) {
      case 'Identifier': {
        const binding = this.tracer.variables.at(node);
        return binding && this.tracer.variables.isConstant(binding) ? this.#valueOf(binding) : UNKNOWN;
      }
      case 'BinaryExpression':
        return node.operator === '+' ? this.#textOf(node.left) + this.#textOf(node.right) : UNKNOWN;
      case 'TemplateLiteral': {
        const { quasis, expressions } = node;
        const gapBefore = (index: number): string => (index > 0 ? this.#textOf(expressions[index - 1]) : '');
        return quasis.map((quasi, index) => gapBefore(index) + (constantOf(quasi) ?? UNKNOWN)).join('');
      }
      default:
        return UNKNOWN;
    }
  }

  /** A parameter is known if all calls of its function are. */
  #valueOf(binding: Binding): string {
    const { kind, node, scope } = binding;
    if (kind !== 'parameter') return this.#textOf(this.tracer.survey.definitions.get(node));
    const position = positionOf(binding);
    const calls = this.#calls(scope.node);
    const givenBy = (call: Node | undefined): string => this.#textOf(call?.arguments[position]);
    if (calls.length === 1) return givenBy(calls[0]);
    if (this.#choice && this.#choice.count === undefined) {
      this.#choice.count = calls.length;
      return givenBy(calls[this.#choice.index]);
    }
    // Steps must be left for the end of the path, which says whether it is a script's.
    return calls.length > MOST_STEPS / 4 ? UNKNOWN : commonFolderOf(calls.map(givenBy));
  }

  /** With `undefined` for each use that is no plain call. */
  #callsOf(declared: Node): (Node | undefined)[] {
    const { variables, survey } = this.tracer;
    const { definitions, parents } = survey;
    const holder = parents.get(declared);
    const isStatement = (node: Node): boolean => parents.get(node)?.type === 'ExpressionStatement';
    let name: Node | null | undefined;
    if (!holder) name = declared.id && definitions.has(declared.id) ? declared.id : undefined;
    else if (holder.type === 'VariableDeclarator' && !declared.id) name = holder.id;
    else if (holder.right === declared && holder.operator === '=' && !declared.id && isStatement(holder))
      name = holder.left;
    const callee = name ? variables.at(name) : undefined;
    if (!callee || variables.isExported(callee)) return [undefined];
    return callee.occurrences
      .filter(({ uses }) => !(uses & (Use.Declare | Use.Write)) || uses & Use.Read)
      .map(({ node }) => parents.get(node))
      .map((call) =>
        call && isCall(call) && call.arguments.every(({ type }) => type !== 'SpreadElement')
          ? call
          : undefined,
      );
  }

  #resultOf({ callee, arguments: given }: Node): string {
    const name = dottedName(callee);
    if (CONVERSION.test(name)) return this.#textOf(given[0]);
    const texts = (): string[] => given.map((argument) => this.#textOf(argument));
    switch (name.slice(name.lastIndexOf('.') + 1)) {
      case 'toString':
        return given.length === 0 ? this.#textOf(callee.object) : UNKNOWN;
      case 'dirname':
        return folderOf(this.#textOf(given[0]));
      case 'join':
        return joined(texts());
      case 'resolve':
        return resolved(texts());
      case 'URL': {
        const [path = UNKNOWN, base = UNKNOWN] = texts();
        return resolved([folderOf(`${base}${OWN_NAME}`), path === '.' ? './' : path]);
      }
      default:
        return UNKNOWN;
    }
  }
}

function commonFolderOf([first = UNKNOWN, ...others]: readonly string[]): string {
  const folder = first.slice(0, first.lastIndexOf('/') + 1);
  const isCommon = others.every((path) => path.startsWith(folder) && !path.includes('..', folder.length));
  return (isCommon ? folder : '') + UNKNOWN;
}

function folderOf(path: string): string {
  if (!path.startsWith(HERE) || path.includes(UNKNOWN)) return UNKNOWN;
  return path.endsWith(OWN_NAME) ? posix.dirname(path) : `${path}/..`;
}

/** A path that does not start at the module starts at the working folder, which may be any. */
function joined(parts: readonly string[]): string {
  return (parts[0]?.startsWith(HERE) ? parts : [UNKNOWN, ...parts]).join('/');
}

/** An absolute part discards those before it, and one of which nothing is known may be absolute. */
function resolved(parts: readonly string[]): string {
  const start = parts.findLastIndex(
    (part) => part === UNKNOWN || part.startsWith(HERE) || part.startsWith('/'),
  );
  return joined(parts.slice(Math.max(start, 0)));
}
