import { renameProject, type RenameProjectOptions } from 'alphaname';
import { codeOf, writeFiles } from '../support';
import { projectWith, render } from './render';
import { SAMPLES } from './samples';

const IDIOMATIC: RenameProjectOptions = { target: 'python', style: 'idiomatic', exports: 'rename' };

describe.each(SAMPLES.flatMap((sample) => sample.packages.map((installed) => ({ ...sample, installed }))))(
  '$installed: $title',
  ({ installed, files, pinned = [], pinnedInSvelte4 = [] }) => {
    let before: string;
    beforeAll(async () => void (before = await render(installed, files)));

    async function rename(options: RenameProjectOptions) {
      const cwd = projectWith(installed, files);
      const result = renameProject('.', { cwd, ...options });
      expect(await render(installed, codeOf(result))).toBe(before);
      return { ...result, cwd };
    }

    test('every binding can be renamed, but for those that the compiler reads', async () => {
      const { diagnostics } = await rename({
        rename: ({ name, location }) =>
          name.startsWith('vM') ? 'mark' : `${name.replace(/^small/, 'Small')}_${location.line}`,
      });
      const kept = diagnostics.map(({ code, message }) =>
        code === 'pinned-binding' ? /'(.*?)'/.exec(message)![1] : message,
      );
      expect(new Set(kept)).toEqual(
        new Set([...pinned, ...(installed === 'svelte-4' ? pinnedInSvelte4 : [])]),
      );
    });

    test.each(['v', 'state', '$slots', 'Map', '_'])("all ask for the name '%s'", async (name) => {
      await rename({ rename: () => name });
    });

    test('in the style of Python, with exports, and a second run changes nothing', async () => {
      const result = await rename(IDIOMATIC);
      expect(codeOf(result)).not.toEqual(files);
      writeFiles(result.cwd, codeOf(result));
      expect(codeOf(renameProject('.', { cwd: result.cwd, ...IDIOMATIC }))).toEqual(codeOf(result));
    });
  },
);

describe('quote', () => {
  const script =
    "import { as } from './as.js'; const mail = { from: 'me', is: { as } }; const list = [mail];";
  const vue = `<script setup>${script}</script><template>
    <p :a="mail.from" :b='mail.from' :c="0 &lt; mail.is.as" :d=mail.from @click="mail.from += '!'">{{ mail.from }}</p>
    <p v-for="{ from } in list" :class="{ from }" :[mail.from]="1" /></template>`;
  const svelte = `<script>${script} export let from = 1; $: lambda = mail.is.as + from;</script>
    <p title="{mail.from}" id={mail.from}>{lambda}</p> {#each list as { is }}{is.as}{/each}`;

  test.each([
    ['vue', { 'App.vue': vue }, ['member-name', 'member-name']],
    ['svelte', { 'App.svelte': svelte }, ['exported-name']],
    ['svelte-4', { 'App.svelte': svelte }, ['exported-name']],
  ] as const)('%s renders the same', async (installed, component, reports) => {
    const files = { ...component, 'as.js': 'export const as = 1;' };
    const result = renameProject('.', { cwd: projectWith(installed, files), target: 'python', quote: true });
    expect(Object.values(codeOf(result)).join()).toContain('mail["from"]');
    expect(await render(installed, codeOf(result))).toBe(await render(installed, files));
    expect(result.diagnostics.map(({ code }) => code)).toEqual(reports);
  });
});
