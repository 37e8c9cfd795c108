// What a file's extension means. Every package asks this table, and none matches extensions on its own.

export type Language = 'js' | 'ts' | 'tsx' | 'dts';

export interface FileKind {
  readonly role:
    /** JavaScript or TypeScript. */
    | 'script'
    /** Scripts and a template in one file, which the framework's compiler can parse. */
    | 'component'
    /** It holds code in a syntax that we do not read. */
    | 'page'
    /** Data that a tool may look names up by. */
    | 'config'
    /** Prose, styles and media, which use no name. */
    | 'asset';
  readonly language?: Language;
  readonly framework?: 'vue' | 'svelte';
  /** The module system that the extension stands for. */
  readonly moduleSystem?: 'module' | 'commonjs';
  /** The extensions that TypeScript also tries for a specifier that ends in this one. */
  readonly sources?: readonly string[];
  /** A page that is a module too: it has imports, and others import it. */
  readonly isModule?: true;
}

const all = (extensions: string, kind: FileKind): [string, FileKind][] =>
  extensions.split(/\s+/).map((extension) => [`.${extension}`, kind]);

/** The scripts stand in the order in which a specifier without an extension tries them. */
export const FILE_KINDS: ReadonlyMap<string, FileKind> = new Map([
  ['.ts', { role: 'script', language: 'ts' }],
  ['.tsx', { role: 'script', language: 'tsx' }],
  ['.js', { role: 'script', language: 'js', sources: ['.ts', '.tsx', '.jsx', '.d.ts'] }],
  ['.jsx', { role: 'script', language: 'js', sources: ['.tsx'] }],
  ['.mts', { role: 'script', language: 'ts', moduleSystem: 'module' }],
  ['.mjs', { role: 'script', language: 'js', moduleSystem: 'module', sources: ['.mts', '.d.mts'] }],
  ['.cts', { role: 'script', language: 'ts', moduleSystem: 'commonjs' }],
  ['.cjs', { role: 'script', language: 'js', moduleSystem: 'commonjs', sources: ['.cts', '.d.cts'] }],
  ['.vue', { role: 'component', framework: 'vue' }],
  ['.svelte', { role: 'component', framework: 'svelte' }],
  ['.flow', { role: 'page', language: 'js' }],
  ...all('astro mdx svx marko riot gjs gts coffee civet', { role: 'page', isModule: true }),
  ...all(
    `html htm xhtml shtml ejs eta erb hbs handlebars mustache njk nunjucks liquid twig jinja j2 pug jade haml slim
    php phtml jsp aspx cshtml razor gohtml tmpl tpl heex wxml`,
    { role: 'page' },
  ),
  ...all('json json5 jsonc yaml yml toml xml ini tf tfvars hcl graphql gql', { role: 'config' }),
  ...all(
    `md markdown rst adoc txt csv tsv log lock map snap css scss sass less styl glsl svg png jpg jpeg gif
    webp avif ico pdf woff woff2 otf ttf mp3 mp4 wav webm wasm node zip gz tgz`,
    { role: 'asset' },
  ),
]);

/** In lower case, with its dot. Empty for `bin/tool` and `.babelrc`. */
export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return /^[^/\\]\.[^/\\]+$/.test(dot > 0 ? path.slice(dot - 1) : `_${path}`)
    ? path.slice(dot).toLowerCase()
    : '';
}

export function fileKindOf(path: string): FileKind | undefined {
  const kind = FILE_KINDS.get(extensionOf(path));
  return kind?.language === 'ts' && DECLARATION.test(path) ? { ...kind, language: 'dts' } : kind;
}

export function isScript(path: string): boolean {
  return fileKindOf(path)?.role === 'script';
}

/** `a.d.ts`, `a.d.mts`, `a.d.css.ts`. */
const DECLARATION = /\.d\.([cm]?ts|[^./\\]+\.ts)$/i;
