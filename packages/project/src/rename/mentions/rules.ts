// Whether a word that no plan accounts for means the name that was renamed. A spelling that is plainly code, such as
// `nightlyReport`, does nearly everywhere. An ordinary word, such as `join`, only where it is used as a name.
import { isBuiltin } from 'node:module';
import { isHostTag, isLanguageMember, isPlainlyCode, isStandardGlobal } from '@alphaname/scopes/internal';
import type { Context } from './contexts';
import type { Sighting } from './sightings';

/** What became of all that has one spelling. Plain data. */
export interface Renamed {
  readonly to: string;
  /** What changes. Nothing does if the repository declares nothing that may. */
  readonly kinds: ReadonlySet<DeclarationKind>;
  /** What may stand before it and a dot: the owners of its members, and the modules that export it. */
  readonly owners: ReadonlySet<string>;
  readonly modules: ReadonlySet<string>;
  /** Something else keeps the spelling, so only an owner or a module shows which is meant. */
  readonly isAmbiguous: boolean;
  /** The files that declare a member that changes, without their extensions. A template there or beside one means it. */
  readonly homes: ReadonlySet<string>;
  /** The environment has a variable of this name, which is set where we cannot see. */
  readonly isInEnvironment: boolean;
}

/** A `top` binding stands at the top of a module, and is not exported. */
export type DeclarationKind = 'local' | 'top' | 'export' | 'global' | 'member';

/** One whole word, with the text on each side of it. */
export interface Mention<Around = Context> {
  readonly name: string;
  readonly isKebab: boolean;
  readonly before: string;
  readonly after: string;
  readonly context: Around;
  /** It is in the printed form of a value. */
  readonly isInSnapshot?: boolean;
}

/** `a.`, `a.b?.`, `a().b.` and `A#`, but not `...`. */
const HOLDER =
  /(?:(?<root>[$\w]+)(?:\([^()]*\))?(?:[!?]?\.(?<last>[$\w]+)(?:\([^()]*\))?)*|[)\]])\s*?[!?]?[.#]$|^\s*\??\.$/m;
/** `spyOn(tools, 'join')` and `tools['join']`. */
const HOLDER_OF_STRING =
  /(?:\b(?:spyOn|spy|stub|method|replaceProperty|defineProperty|hasOwn|(?:Reflect|_)\.(?:get|set|has))\(\s*(?<root>[$\w]+)(?:\.(?<last>[$\w]+))*,\s*|(?<root2>[$\w]+)\[)['"`]$/;
const FILE_EXTENSION =
  /^(\.(test|spec|d|stories|module))?\.([cm]?[jt]sx?|json|mdx?|s?css|html|vue|svelte|snap|svg|png)\b(?!\()/;
const TAKES_A_NAME = /(handler|function|method|export|entry_?point|class)\w*['"]?\s*[:=]\s*['"]?$/i;
const JSDOC_NAME = /@(prop|property|member|method|function|func|name|see|alias|memberof)\s+(\{.*\}\s*)?\[?$/;
/** These are names in some places, and keywords before a word or a bracket. */
const SOFT_KEYWORD =
  /^(as|async|declare|from|get|is|keyof|module|namespace|of|readonly|set|static|type|using|string|number|boolean|any)$/;

const LOOK_AROUND = 160;

export function mentionAt<Around>(
  text: string,
  { name, start, end, isKebab }: Sighting,
  context: Around,
): Mention<Around> {
  const before = text.slice(Math.max(0, start - LOOK_AROUND), start);
  return { name, isKebab, before, after: text.slice(end, end + LOOK_AROUND), context };
}

/** `defineProps(['a'])`, `props: ['a']` and `let { a } = $props()` declare a component's members. */
export function isProp({ before, after }: Mention<unknown>): boolean {
  if (/(defineProps\(|\bprops:)\s*\[[^\]]*['"]$/.test(before)) return true;
  return /[{,]\s*$/.test(before) && /^([^{}]|\{[^{}]*\})*\}[^=;]*=\s*\$props\(/.test(after);
}

/** `foreign` are the names that the text imports from packages. */
export function follows(
  mention: Mention,
  renamed: Renamed,
  foreign: ReadonlySet<string>,
  isAtHome: boolean,
): boolean {
  const { before, context } = mention;
  const { kinds, isAmbiguous } = renamed;
  if (kinds.size === 0 || context.kind === 'fixed') return false;
  if (context.kind === 'tag' || context.kind === 'attribute') return followsInTag(mention, renamed, foreign);
  if (mention.isKebab) return !isAmbiguous && context.kind === 'quoted' && /<\/?$/.test(before);
  if (context.kind !== 'code' && isInPath(mention)) return false;

  const holder = holderOf(mention);
  if (holder && foreign.has(holder.root)) return false;
  if (holder && isQualifier(holder.last, mention, renamed)) return true;
  if (isAmbiguous) return isAtHome && context.kind === 'code' && /^(|this|props)$/.test(holder?.root ?? '');
  if (renamed.isInEnvironment && (holder ?? /^(data|string)$/.test(context.kind))) return false;
  return holder ? followsAsProperty(mention, holder, kinds) : followsAlone(mention, kinds, foreign);
}

/** `Cart.total`, and `cart.total` outside strings. `src/jobs.run` in a config. */
function isQualifier(
  word: string,
  { name, before, context }: Mention,
  { owners, modules }: Renamed,
): boolean {
  const isText = context.kind === 'string' || context.kind === 'data';
  if (owners.has(word) || (!isText && owners.has(word.replace(/^./, (first) => first.toUpperCase()))))
    return true;
  return modules.has(word) && (before.endsWith(`/${word}.`) || !isLanguageMember(name));
}

/** `a` and `c` of `a.b.c.word`. Either is empty if it is no name. */
interface Holder {
  readonly root: string;
  readonly last: string;
  readonly isString: boolean;
}

function holderOf({ name, before, context }: Mention): Holder | undefined {
  const isString = context.kind === 'string' && context.end - context.start === name.length;
  const found = (isString ? HOLDER_OF_STRING : HOLDER).exec(before);
  if (!found || found.index + found[0].length < before.length) return undefined;
  const { root2 = '', root = root2, last = root } = found.groups!;
  return { root, last, isString };
}

function followsAsProperty({ name, context }: Mention, holder: Holder, kinds: Renamed['kinds']): boolean {
  const isMember = kinds.has('member');
  if (kinds.has('global') && /^(window|globalThis|self|global)$/.test(holder.last)) return true;
  if (isLanguageMember(name) || isStandardGlobal(holder.root)) return isMember && holder.last === 'this';
  if (isPlainlyCode(name)) return isMember || kinds.has('export') || (kinds.has('top') && !isCode(context));
  // In a string or a config, `cart.total` is as often the key of a translation.
  if (context.kind === 'data' || (context.kind === 'string' && !holder.isString)) return false;
  return isMember && (isCode(context) || !isBuiltin(holder.root));
}

function followsAlone(mention: Mention, kinds: Renamed['kinds'], foreign: ReadonlySet<string>): boolean {
  const { name, before, after, context } = mention;
  const isPlain = isPlainlyCode(name);
  const isMember = kinds.has('member');
  switch (context.kind) {
    case 'code':
      if (isKey(mention)) return isMember || (isPlain && (kinds.has('export') || kinds.has('global')));
      if (SOFT_KEYWORD.test(name) && (/^ +[$\w{'"*]/.test(after) || /: $/.test(before))) return false;
      return !foreign.has(name) && !isStandardGlobal(name);
    case 'quoted':
      return !foreign.has(name);
    case 'prose':
      return isPlain || /^\((?!e?s\))/.test(after) || JSDOC_NAME.test(before) || isComponentTag(mention);
    default:
      // Nothing can look a function's variable up, so `params['userId']` is about something else.
      if (kinds.size === 1 && kinds.has('local')) return isPlain && isSentence(mention);
      // Nor is a module's own variable the key of a config.
      if (isPlain)
        return (
          isMember ||
          kinds.has('export') ||
          kinds.has('global') ||
          !/^['"]?\s*[:=]/.test(after) ||
          context.kind !== 'data'
        );
      if (mention.isInSnapshot) return isMember && before.endsWith('"') && after.startsWith('":');
      if (kinds.has('global') && after.startsWith('(')) return true;
      if (isMember && (/\{\{\s*$/.test(before) || /\bRecord<[^,>]*['"]$/.test(before) || isProp(mention)))
        return true;
      return (
        context.kind === 'data' && TAKES_A_NAME.test(before) && /^['"]?,?\s*$/m.test(after.split('\n')[0]!)
      );
  }
}

function followsInTag(mention: Mention, renamed: Renamed, foreign: ReadonlySet<string>): boolean {
  const { name, isKebab, before, context } = mention;
  const { kinds, owners, isAmbiguous } = renamed;
  if (context.kind === 'tag') {
    const isOurs = !foreign.has(name) && !isAmbiguous && (kinds.has('export') || kinds.has('top'));
    return isOurs && (isKebab || !isHostTag(name));
  }
  const tag = context.tag ?? '';
  const component = tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const isOnComponent = /^[A-Z]|-/.test(tag);
  if (foreign.has(tag) || foreign.has(component) || /\w-$/.test(before)) return false;
  if (isAmbiguous)
    return [...owners].some((owner) => component.endsWith(owner.replace(/(?<=.)(Component|Props)$/, '')));
  return isOnComponent ? kinds.has('member') : !isKebab && isPlainlyCode(name) && kinds.has('member');
}

function isCode({ kind }: Context): boolean {
  return kind === 'code';
}

export function isKey({ before, after }: Pick<Mention, 'before' | 'after'>): boolean {
  const startsMember = /([{,;]|^|\b(async|get|set|static|private|public|protected|readonly))\s*$/m.exec(
    before,
  );
  return (
    /^[?!]?:|^\([^()]*\)\s*[{:]/.test(after) && startsMember !== null && !/\?\s*$|function\s*$/.test(before)
  );
}

function isComponentTag({ name, before }: Mention): boolean {
  return !isHostTag(name) && /<\/?$/.test(before);
}

/** A message or a test's title, as opposed to a key or a query. */
function isSentence({ before, after, context }: Mention): boolean {
  const isQuery = /\b(select|where|insert|update|query|mutation)\b/i.test(before);
  return context.kind === 'string' && !isQuery && (/\w $/.test(before) || /^ \w/.test(after));
}

/** A file keeps its name, and an address too. In prose, `one/other` is only a choice. */
function isInPath({ before, after, context }: Mention): boolean {
  const [head, tail] = [/[^\s'"`()<>[\]]*$/.exec(before)![0], /^[^\s'"`()<>[\]]*/.exec(after)![0]];
  if (/^\w+:\/\//.test(head) || FILE_EXTENSION.test(tail)) return true;
  const isStep = (/\/$/.test(head) && !/<\/$/.test(before)) || /^\/[^*/]/.test(tail);
  if (!isStep || context.kind === 'string' || context.kind === 'data') return isStep;
  return /^[.@~]*\//.test(head) || /\.\w+$/.test(tail) || (head + tail).split('/').length > 2;
}
