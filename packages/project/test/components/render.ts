// Compiles components with their frameworks' own compilers, and runs them.
import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { analyze } from '@alphaname/text';
import { buildSync, transformSync } from 'esbuild';
import type * as Svelte from 'svelte/compiler';
import type * as Vue from 'vue';
import type * as Sfc from 'vue/compiler-sfc';
import type * as VueServer from 'vue/server-renderer';
import { type Files, folderWith } from '../support';

export type Package = 'vue' | 'svelte' | 'svelte-4';
type Exports = Record<string, unknown>;

/** A new project that has one of the frameworks installed. */
export function projectWith(installed: Package, files: Files): string {
  const folder = folderWith(files);
  mkdirSync(join(folder, 'node_modules'));
  const target = dirname(require.resolve(`${installed}/package.json`));
  symlinkSync(target, join(folder, 'node_modules', installed.replace('-4', '')), 'junction');
  return folder;
}

/** All that can be seen of the project's `App`. */
export function render(installed: Package, files: Files): Promise<string> {
  return installed === 'vue' ? renderVue(files) : Promise.resolve(renderSvelte(installed, files));
}

function evaluate(code: string, load: (specifier: string) => unknown): Exports {
  const module = { exports: {} };
  (new Function('module', 'require', code) as (...args: unknown[]) => void)(module, load);
  return module.exports;
}

function loaderOf(
  files: Files,
  compile: (name: string, source: string) => string,
  loadPackage: (name: string) => unknown,
): (name: string) => Exports {
  const loaded = new Map<string, Exports>();
  const load = (name: string): Exports => {
    if (loaded.has(name)) return loaded.get(name)!;
    const { code } = transformSync(compile(name, String(files[name])), { loader: 'ts', format: 'cjs' });
    const exports = evaluate(code, (specifier) =>
      specifier.startsWith('.') ? load(posix.normalize(specifier)) : loadPackage(specifier),
    );
    loaded.set(name, exports);
    return exports;
  };
  return load;
}

/** Vue compiles a template in two ways: into `setup` for production, and apart from it for development. */
async function renderVue(files: Files): Promise<string> {
  const { createSSRApp } = require('vue') as typeof Vue;
  const { renderToString } = require('vue/server-renderer') as typeof VueServer;
  const appFor = (inline: boolean): Vue.Component =>
    loaderOf(
      files,
      (name, source) => (name.endsWith('.vue') ? compileVue(name, source, inline) : source),
      require,
    )('App.vue').default!;
  const app = createSSRApp(appFor(true));
  addGlobals(app);
  // A CSS variable is named after its expression.
  const html = (await renderToString(app)).replace(/--x-[^:]*/g, '--x');
  return `${html}\n${await mountAndClick(appFor(false))}`;
}

function addGlobals(app: Vue.App): void {
  app.component('V', () => 'global').directive('v', {});
  app.config.warnHandler = (message) => {
    throw new Error(message);
  };
}

function compileVue(filename: string, source: string, inline: boolean): string {
  const { parse, compileScript, compileTemplate, parseCache } = require('vue/compiler-sfc') as typeof Sfc;
  parseCache.clear();
  const { descriptor, errors } = parse(source, { filename });
  expect(errors).toEqual([]);
  const options = {
    id: 'x',
    genDefaultAs: '_sfc_main',
    inlineTemplate: inline,
    templateOptions: { ssr: inline },
  };
  const script = (descriptor.script ?? descriptor.scriptSetup) && compileScript(descriptor, options);
  const code = `${script?.content ?? 'const _sfc_main = {}'}\nexport default _sfc_main;`;
  if (inline && descriptor.scriptSetup) return code;
  const compilerOptions = { bindingMetadata: script?.bindings, expressionPlugins: ['typescript' as const] };
  const template = compileTemplate({
    id: 'x',
    filename,
    source: descriptor.template!.content,
    compilerOptions,
  });
  return `${code}\n${template.code.replace('export function render', '_sfc_main.render = function')}`;
}

interface Host {
  text: string;
  props: Exports;
  children: Host[];
  parent?: Host;
}

/** Unlike rendering on a server, this fills refs and runs directives and handlers. */
async function mountAndClick(component: Vue.Component): Promise<string> {
  const { createRenderer, nextTick } = require('vue') as typeof Vue;
  const hosts: Host[] = [];
  const create = (text: string): Host => hosts[hosts.push({ text, props: {}, children: [] }) - 1]!;
  const siblingsOf = ({ parent }: Host): Host[] => parent?.children ?? [];
  const app = createRenderer<Host, Host>({
    createElement: create,
    createText: create,
    createComment: create,
    setText: (host, text) => void (host.text = text),
    setElementText: (host, text) => void (host.children = [create(text)]),
    patchProp: (host, key, _, value) => void (host.props[key] = value),
    parentNode: ({ parent }) => parent ?? null,
    nextSibling: (host) => siblingsOf(host)[siblingsOf(host).indexOf(host) + 1] ?? null,
    remove: (host) => void siblingsOf(host).splice(siblingsOf(host).indexOf(host), 1),
    insert(host, parent, anchor) {
      host.parent = parent;
      parent.children.splice(anchor ? parent.children.indexOf(anchor) : parent.children.length, 0, host);
    },
  }).createApp(component);
  addGlobals(app);
  app.mount(create('root'));
  for (const { props } of [...hosts]) (props.onClick as ((event: string) => void) | undefined)?.('event');
  await nextTick();
  return JSON.stringify(hosts[0], (key, value: unknown) =>
    key === 'parent' || key.startsWith('_') ? undefined : value,
  );
}

const runtimes = new Map<Package, Exports>();

/** Svelte's runtime is made of ES modules, which Jest does not load. */
function runtimeOf(installed: Package): Exports {
  if (runtimes.has(installed)) return runtimes.get(installed)!;
  const entries =
    installed === 'svelte' ? ['', '/store', '/server', '/internal/server'] : ['', '/store', '/internal'];
  const contents = entries
    .map((entry) => `export * as 'svelte${entry}' from '${installed}${entry}';`)
    .join('');
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    platform: 'node',
    write: false,
  });
  return runtimes.set(installed, evaluate(outputFiles[0]!.text, require)).get(installed)!;
}

/** Actions, transitions and handlers run only in a browser. For those, the client's code must use no new global. */
function renderSvelte(installed: Package, files: Files): string {
  const { compile, compileModule } = require(`${installed}/compiler`) as typeof Svelte;
  const isFive = installed === 'svelte';
  const seen: string[] = [];
  const compileFile = (filename: string, source: string): string => {
    if (filename.endsWith('.svelte.js'))
      return compileModule(source, { filename, generate: 'server' }).js.code;
    if (!filename.endsWith('.svelte')) return source;
    const plain = isFive ? source : source.replace(/(?<=<script lang="ts">)[^]*?(?=<\/script>)/, stripTypes);
    const client = compile(plain, { filename });
    seen.push(
      ...client.warnings.map(({ code }) => code),
      ...[...analyze(client.js.code).resolution.globals.keys()].sort(),
    );
    return compile(plain, { filename, generate: (isFive ? 'server' : 'ssr') as 'server' }).js.code;
  };
  const runtime = runtimeOf(installed);
  const App = loaderOf(files, compileFile, (name) => runtime[name])('App.svelte').default;
  const html = isFive
    ? (runtime['svelte/server'] as { render(app: unknown): { body: string } }).render(App).body
    : (App as { render(): { html: string } }).render().html;
  return `${html}\n${seen.join()}`;
}

function stripTypes(script: string): string {
  return transformSync(script, {
    loader: 'ts',
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
  }).code;
}
