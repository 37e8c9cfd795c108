// What can be known of a path or a specifier without running the code that builds it.
import { posix } from 'node:path';
import type { Node } from '@alphaname/scopes/internal';
import type { ModuleRequest } from './model';
import type { Survey } from './survey';
import { constantOf, dottedName, further, isCall, isMemberExpression } from './syntax';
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

export class Paths {
  #steps = 0;

  constructor(
    private readonly tracer: Tracer,
    private readonly definitions: Survey['definitions'],
  ) {}

  /** A path from the module's own folder comes as a relative specifier. */
  specifierOf(expression: Node): ModuleRequest['specifier'] {
    const parts = this.#evaluate(expression).replace(OWN_NAME, UNKNOWN).replace(HERE, '.').split(UNKNOWN);
    return parts.length === 1 ? parts[0]! : { prefix: parts[0]!, suffix: parts.at(-1)! };
  }

  /** Whether it is built on the place of the module itself. */
  isAnchored(expression: Node): boolean {
    return this.#evaluate(expression).startsWith(HERE);
  }

  isOwnFile(expression: Node): boolean {
    return this.#evaluate(expression) === `${HERE}/${OWN_NAME}`;
  }

  #evaluate(expression: Node): string {
    this.#steps = 0;
    return this.#textOf(expression);
  }

  #textOf(node: Node | undefined): string {
    if (!node || this.#steps++ > MOST_STEPS) return UNKNOWN;
    const constant = constantOf(node);
    if (constant !== undefined) return constant;
    if (isCall(node) || node.type === 'NewExpression') return this.#resultOf(node);
    const name = dottedName(node);
    if (OWN_FOLDER.test(name)) return HERE;
    if (OWN_FILE.test(name)) return `${HERE}/${OWN_NAME}`;
    if (isMemberExpression(node))
      return /\.(href|pathname)$/.test(name) ? this.#textOf(node.object) : UNKNOWN;

    switch (node.type) {
      case 'Identifier': {
        const binding = this.tracer.bindingAt(node);
        return binding?.kind === 'const' ? this.#textOf(this.definitions.get(binding.node)) : UNKNOWN;
      }
      case 'BinaryExpression':
        return node.operator === '+' ? this.#textOf(node.left) + this.#textOf(node.right) : UNKNOWN;
      case 'TemplateLiteral': {
        const { quasis, expressions } = further(node);
        const gapBefore = (index: number): string => (index > 0 ? this.#textOf(expressions[index - 1]) : '');
        return quasis.map((quasi, index) => gapBefore(index) + (constantOf(quasi) ?? UNKNOWN)).join('');
      }
      default:
        return UNKNOWN;
    }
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
