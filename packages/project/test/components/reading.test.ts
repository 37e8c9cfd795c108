import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { renameSource as renameWith } from '@alphaname/text';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { renameProject, renameSource, type RenameSourceOptions } from 'alphaname';
import type * as Sfc from 'vue/compiler-sfc';
import { codeOf, COMMAND, folderWith, node } from '../support';
import { projectWith } from './render';

const suffixed = (filename: string, text: string, options?: RenameSourceOptions) =>
  renameSource(text, { filename, rename: ({ name }) => `${name}2`, ...options });
const setup = (script: string, template: string) =>
  `<script setup>${script}</script><template>${template}</template>`;

describe('how a name is respelled', () => {
  test.each([
    ['import MyTag from "./a.vue"', '<my-tag></my-tag><MyTag />', '<my-tag2></my-tag2><MyTag2 />'],
    ['const vMyFocus = {}, a = 1', '<p v-my-focus:[a].once="a" />', '<p v-my-focus2:[a2].once="a2" />'],
    ['const el = ref()', '<p ref="el" :el.prop />', '<p ref="el2" :el.prop="el2" />'],
    ['const el = useTemplateRef("el")', '<p ref="el">{{ el }}</p>', '<p ref="el">{{ el2 }}</p>'],
    ['const a = 1', '<p v-pre :a="a">{{ a }}</p>', '<p v-pre :a="a">{{ a }}</p>'],
    [
      'const a = 1',
      '<p v-model="a" @a="a; a">{{ a /* a */ }}</p>',
      '<p v-model="a2" @a="a2; a2">{{ a2 /* a */ }}</p>',
    ],
  ])('Vue: %s, %s', (script, template, expected) => {
    expect(suffixed('a.vue', setup(script, template)).code).toContain(`<template>${expected}</template>`);
  });

  test.each([
    ['<p use:a in:a|local animate:a={a} on:a />', '<p use:a2 in:a2|local animate:a2={a2} on:a />'],
    ['<p {a} class:a style:a class:b={a} />', '<p a={a2} class:a={a2} style:a={a2} class:b={a2} />'],
    ['{@debug a}{$a}<p use:$a {$a} />', '{@debug a2}{$a2}<p use:$a2 $a={$a2} />'],
    ['{(/** @type {typeof a} */ (b))}', '{(/** @type {typeof a2} */ (b))}'],
    ['{@html `<style>${a}</style>`}', '{@html `<style>${a2}</style>`}'],
    ['{a}<style lang="sass">p\n  top: $a</style>', '{a2}<style lang="sass">p\n  top: $a</style>'],
  ])('Svelte: %s', (template, expected) => {
    expect(suffixed('a.svelte', `<script>let a;</script>${template}`).code).toBe(
      `<script>let a2;</script>${expected}`,
    );
  });

  test("a prop keeps its name behind an export on a line of its own, even with exports: 'rename'", () => {
    const cwd = projectWith('svelte', { 'A.svelte': '<script>\n\texport let from\n</script>\n{from}' });
    expect(codeOf(renameProject('.', { cwd, target: 'python', exports: 'rename' }))).toEqual({
      'A.svelte': '<script>\n\tlet from_\n\texport { from_ as from }\n</script>\n{from_}',
    });
  });

  test('an added export stays inside its script', () => {
    expect(suffixed('a.svelte', '<script>export let a; // b</script>{a}').code).toBe(
      '<script>let a2; // b\nexport { a2 as a };</script>{a2}',
    );
  });

  test('a source map leads back into the template', () => {
    const { code, map } = suffixed('a.vue', setup('import MyTag from "./a.vue"', '\n<my-tag :b="c" />'), {
      sourceMap: true,
    });
    const originOf = (word: string) =>
      originalPositionFor(new TraceMap(JSON.stringify(map)), {
        line: 2,
        column: code.split('\n')[1]!.indexOf(word),
      });
    expect(originOf('my-tag2')).toMatchObject({ line: 2, column: 1, name: 'MyTag' });
    expect(originOf('c"')).toMatchObject({ line: 2, column: 12 });
  });
});

test.each([
  [
    'a.vue',
    '<script setup>import MyTag from "t"; let a, b</script><template lang="pug">my-tag(:x="a")</template>',
    ['MyTag', 'a'],
  ],
  ['a.vue', '<script setup>let a</script><template src="./a.html" />', ['a']],
  ['a.vue', '<script>let a</script><template lang="pug">p {{ a }}</template>', []],
  ['a.vue', `<script>use(name)</script>${setup('let name, b', '')}`, ['name']],
  ['a.vue', setup('import { defineProps } from "vue"', ''), ['defineProps']],
  ['a.vue', setup('import { myTag, MyTag } from "t"', '<my-tag />'), ['myTag', 'MyTag']],
  ['a.vue', setup('let a, b', '<p :a={a} :b=b />'), ['a']],
  ['a.vue', setup('const myEl = ref()', '<my-el ref="myEl" />'), ['myEl']],
  ['a.vue', setup('const el = ref()', '<p v-for="el in 2" ref="el" />'), ['el', 'el']],
  ['a.svelte', '<script>let a, b</script><template lang="pug">p {$a}</template>', ['a']],
  [
    'a.svelte',
    '<script lang="ts">interface $$Props {} export type A = 1; export let data</script>',
    ['$$Props', 'A'],
  ],
  [
    'a.svelte',
    '<svelte:options customElement={{ props: { a: {} } }} /><script>export let a, b</script>',
    ['a'],
  ],
  ['+page.svelte', '<script>export let data, b; export const snapshot = {}</script>', ['data', 'snapshot']],
  ['a.svelte', '<script>import { state } from "s"; let a = $state(0)</script>', ['state']],
])('%s: %s pins %j', (filename, text, names) => {
  const { diagnostics } = suffixed(filename, text, { rename: ({ name }) => `X${name}` });
  expect(diagnostics.map(({ code, message }) => `${code} ${/'(.*?)'/.exec(message)![1]}`)).toEqual(
    names.map((name) => `pinned-binding ${name}`),
  );
});

test.each([
  ['a.svelte', '<script lang="ts">let a: typeof $$props = $state(0); $effect.pre(f)</script>{$$slots.a}'],
  [
    'a.vue',
    '<script setup lang="ts">defineProps(["from"])</script><template>{{ $slots as typeof from.a }}</template>',
  ],
])('%s: what the framework provides is not reported as a global', (filename, text) => {
  expect(renameSource(text, { filename, target: 'python' }).diagnostics).toEqual([]);
});

test("before Vue 3.4, whose parser takes every tag in lower case for HTML's, such a tag pins", () => {
  const { parse } = require('vue/compiler-sfc') as typeof Sfc;
  const text = setup('let a, b', '<a />');
  const options = { filename: 'a.vue', rename: { a: 'c', b: 'd' } };
  expect(renameWith(text, options, () => ({ parse, version: '3.3.0' })).code).toBe(
    setup('let a, d', '<a />'),
  );
});

test.each([
  ['a.svelte', '{#each [] as a}{#each a as b}{b}{/each}{/each}', '{#each v as v_}{v_}'],
  ['a.vue', '<template><p v-for="a in []"><p v-for="b in a" /></p></template>', '"v_ in v"'],
  ['a.vue', '<script lang="ts">;</script><template><p v-for="(a: T, b) in []" /></template>', '(v: T, v_)'],
])(
  "%s: a loop's variable does not take the name of its list, which a type checker would refuse",
  (filename, text, part) => {
    expect(renameSource(text, { filename, rename: () => 'v' }).code).toContain(part);
  },
);

test.each([
  ['let a = []; $: c = a.slice()</script>{#each c as b}<input bind:value={b.x} />{/each}', 'as a_}'],
  ['let c</script>{#await c then a}{#each a.map((b) => b) as d}{d}{/each}{/await}', '(a_) => a_'],
  ['let a = $state([]), c = $derived(a)</script>{#each c as b}{b}{/each}', 'as a}'],
])('only without runes may no name of a Svelte template come to hide another: %s', (text, part) => {
  expect(renameSource(`<script>${text}`, { filename: 'a.svelte', rename: { b: 'a' } }).code).toContain(part);
});

test.each([
  ['a.svelte', '<script module lang="ts"></script><script>let a = 1 satisfies number</script>{a}'],
  [
    'a.vue',
    `${setup('let a', '<p :for="for" :[class]="a">{{ default }}</p>')}<style>p { top: v-bind(in) }</style>`,
  ],
])('%s: %s is valid', (filename, text) => {
  expect(suffixed(filename, text).code).toBe(text.replace(/\ba\b/g, 'a2'));
});

test("a variable does not take a prop's name, by which a server would fill it", () => {
  const text = '<script>let [a, b] = [1, 2]; export { a };</script>{b}';
  expect(renameSource(text, { filename: 'a.svelte', rename: { a: 'c', b: 'a' } }).code).toContain('[c, a_]');
});

test("no name in a module with runes comes to start with '$'", () => {
  const rename = (filename: string) =>
    renameSource('let a = $state(0);', { filename, rename: { a: '$b' } }).code;
  expect([rename('a.svelte.ts'), rename('a.ts')]).toEqual(['let a = $state(0);', 'let $b = $state(0);']);
});

test.each([
  ['a.vue', '<template>\n  <p>\n</template>', 2, 3],
  ['a.vue', '<template>\n  <p :a="b +" />\n</template>', 2, 10],
  ['a.vue', '<template>\n  <p v-for="a" />\n</template>', 2, 13],
  ['a.vue', '<template />\n<script setup>\nlet a = ;\n</script>', 3, 9],
  ['a.vue', '<script setup>\nlet a;\nlet a;\n</script>', 3, 5],
  ['a.svelte', '<p>\n{#if a}\n</p>', 3, 1],
  ['a.svelte', '<p />\n<script lang="ts">\nlet a: = 1;\n</script>', 3, 8],
])('%s: %j is a syntax error at %i:%i', (file, text, line, column) => {
  expect(() => suffixed(file, text)).toThrow(
    expect.objectContaining({ kind: 'syntax', location: { file, line, column } }) as Error,
  );
});

describe('in a project', () => {
  const files = {
    'src/a.js': 'export const lambda = 1, def = 2;',
    'src/main.js': "import './A.vue'; import { lambda, def } from './a.js'; use(lambda, def);",
    'src/A.vue': setup("import { lambda as it } from './a.js'", '{{ it }}'),
    'src/B.vue': '<template />',
  };
  const options = { target: 'python', exports: 'rename' } as const;
  const PINNED = 'const lambda_ = 1, def_ = 2;\nexport { lambda_ as lambda, def_ };';

  test('the command writes and undoes components, and leaves a broken one as it is', () => {
    const broken = setup('let def', '<p>');
    const cwd = projectWith('vue', { 'A.vue': setup('let def', '<p :def />'), 'B.vue': broken });
    const read = () => ['A.vue', 'B.vue'].map((name) => readFileSync(join(cwd, name), 'utf8'));
    const before = read();
    const { status, stderr } = node(
      cwd,
      COMMAND,
      '--target',
      'python',
      '--write',
      '--map',
      'names.json',
      '.',
    );
    expect([status, stderr]).toEqual([2, expect.stringContaining('B.vue:1:41')]);
    expect(read()).toEqual([setup('let def_', '<p :def="def_" />'), broken]);
    expect(node(cwd, COMMAND, '--undo', 'names.json').status).toBe(0);
    expect(read()).toEqual(before);
  });

  test('a component outside the run keeps the exports that it uses', () => {
    const { files: renamed } = renameProject('src/*.js', { cwd: projectWith('vue', files), ...options });
    expect(renamed[0]!.code).toBe(PINNED);
  });

  test("with exports: 'internal', style alone gives no prop an alias", () => {
    const cwd = projectWith('svelte', { 'A.svelte': '<script>export let rowLabel; let rowCount;</script>' });
    expect(
      codeOf(renameProject('.', { cwd, target: 'python', style: 'idiomatic', exports: 'internal' })),
    ).toEqual({
      'A.svelte': '<script>export let rowLabel; let row_count;</script>',
    });
  });

  test('a style leaves the export of a directive as it is', () => {
    const directive = {
      'a.js': 'export const vFocus = {};',
      'A.vue': setup("import { vFocus } from './a.js'", '<p v-focus />'),
    };
    const cwd = projectWith('vue', { ...directive, 'package.json': '{ "dependencies": { "vue": "3" } }' });
    expect(codeOf(renameProject('.', { cwd, ...options, style: 'idiomatic' }))).toEqual(directive);
  });

  test('a name in a template pins an export that may be auto-imported, unless it is a member of the component', () => {
    const cwd = projectWith('vue', {
      'a.js': files['src/a.js'],
      'A.vue':
        "<script>import { def } from './a.js'; export default { methods: { def } }</script><template>{{ def(lambda) }}</template>",
    });
    expect(codeOf(renameProject('.', { cwd, ...options }))['a.js']).toBe(PINNED);
  });

  test('a glob of components pins their exports, and no others', () => {
    const cwd = projectWith('vue', {
      'a.js': "export const def = import.meta.glob('./*.vue');",
      'A.vue': '<script>export const lambda = 1;</script>',
    });
    expect(Object.values(codeOf(renameProject('.', { cwd, ...options })))).toEqual([
      expect.stringContaining('lambda_ as lambda'),
      expect.stringContaining('export const def_'),
    ]);
  });

  test('a run that meets no component loads neither a compiler nor the code for templates', () => {
    const script = `require(${JSON.stringify(require.resolve('alphaname'))}).renameProject(process.argv[1], { target: 'python' });
      console.log(Object.keys(require.cache).some((path) => /compiler-sfc|projection/.test(path)));`;
    const cwd = projectWith('vue', files);
    expect(['src/*.js', 'src'].map((paths) => node(cwd, '-e', script, paths).stdout)).toEqual([
      'false\n',
      'true\n',
    ]);
  });

  test('without the compiler, components are left out, and one note says what to install', () => {
    const cwd = folderWith(files);
    const result = renameProject('src', { cwd, ...options });
    expect(Object.keys(codeOf(result))).toEqual(['src/a.js', 'src/main.js']);
    expect(codeOf(result)['src/a.js']).toBe(PINNED);
    expect(result.diagnostics.filter(({ severity }) => severity === 'note')).toMatchObject([
      { code: 'no-compiler', message: expect.stringMatching(/A\.vue and 1 more.*npm install vue/) as string },
    ]);
    expect(() => suffixed(join(cwd, 'a.svelte'), '')).toThrow('npm install svelte');
  });
});
