// Small apps that use every form. Unless a sample says that a name is pinned, it must be possible to rename it.
import type { Files } from '../support';
import type { Package } from './render';

export interface Sample {
  readonly title: string;
  readonly packages: readonly Package[];
  readonly files: Files;
  readonly pinned?: readonly string[];
  readonly pinnedInSvelte4?: readonly string[];
}

const PRICE_TAG = `<script setup>
const { unitPrice = 0, list } = defineProps(['unitPrice', 'list', 'v']);
</script>
<template><b>{{ unitPrice }} {{ list }} {{ v }}<slot :rowNote="'each'" /><slot name="end" :id="7" /></b></template>`;

const VUE: readonly Omit<Sample, 'packages'>[] = [
  {
    title: 'expressions, loops, slots and shorthands',
    files: {
      'PriceTag.vue': PRICE_TAG,
      'money.js': 'export const formatPrice = (cents) => (cents / 100).toFixed(2);',
      'App.vue': `\uFEFF<template>\r
  <ul :id :data-count.camel="list.length" :aria-label :[attrName]="1" :class="{ isActive }" @click="hitCount++; lastEvent = $event">
    <li v-for="({ cents, tags: [firstTag = id] }, from) of list" v-if="from" :key="from">😀
      <price-tag :unit-price="formatPrice(cents)" :list="firstTag" v="prop">
        <template #default="{ rowNote: id }">{{ id }} {{ from }}</template>
        <template #[slotName]="{ id }">{{ id &lt; 9 &amp;&amp; cents }}</template>
      </price-tag>
      <PriceTag :list="id" v-slot="{ rowNote, id = from }">{{ rowNote }}{{ id }}</PriceTag>
    </li>
    <i v-for="(, key) in { a: '&lt;', isActive }" @click="(type) => (lastEvent += type + key)">{{ key }}</i>
    <i v-for="list in list" v-pre>{{ id }}</i><i v-for="list in list">{{ (list as Row).cents }}</i>
    {{ hitCount }} {{ lastEvent }} {{ Object.keys($slots) }}
  </ul>
</template>
<script setup lang="ts">
import { ref } from 'vue';
import PriceTag from './PriceTag.vue';
import { formatPrice } from './money.js';
export interface Row { cents: number; tags: string[] }
const list: Row[] = [{ cents: 250, tags: [] }, { cents: 99, tags: ['new'] }];
const id = 'cart', ariaLabel = 'label', attrName = 'title', slotName = 'end', isActive = true, from = 1;
const hitCount = ref(0), lastEvent = ref(''), textColor = 'red', theme = { size: 2 };
</script>
<style>ul { color: v-bind(textColor); top: v-bind( 'theme.size + "px"' ) }</style>`,
    },
  },
  {
    title: 'components, directives and refs',
    pinned: ['vMarkIt', 'lookedUp'],
    files: {
      'PriceTag.vue': PRICE_TAG,
      'parts.js': `export { default as PriceTag } from './PriceTag.vue';
        export const smallPart = () => 'small', vMarkIt = { mounted: (el, { value }) => (el.props.mark = value) };`,
      'App.vue': `<script setup>
import { ref, useTemplateRef, Transition } from 'vue';
import * as Parts from './parts.js';
import { smallPart, vMarkIt } from './parts.js';
import PriceTag from './PriceTag.vue';
const priceTag = ref('no component'), firstInput = ref(), lookedUp = ref(), byKey = useTemplateRef('byKey');
const shown = ref('');
const show = (refs) => (shown.value = [firstInput.value, lookedUp.value, byKey.value, refs.lookedUp].map((el) => el.text));
</script>
<template>
  <p v-mark-it="priceTag" v-v @click="show({ lookedUp: $refs.lookedUp })">
    <Parts.PriceTag :list="1"></Parts.PriceTag><small-part /><smallPart /><price-tag /><v /><V />
    <b is="vue:price-tag"></b><component :is="PriceTag" />
    <input ref="firstInput"><a ref="lookedUp" /><u ref="byKey" />{{ shown }} {{ typeof Transition }}
  </p>
</template>`,
    },
  },
  {
    title: 'two scripts, generics and the Options API',
    pinned: ['PropType'],
    files: {
      'Options.vue': `<script>
import PriceTag from './PriceTag.vue';
const list = 'script', itemCount = 2;
export default { components: { PriceTag }, data: () => ({ list: [list, 'data'], itemCount, v: 'v' }) };
</script>
<template><price-tag v-for="oneItem in list" :list="[oneItem, { list }, itemCount, v]" /></template>`,
      'PriceTag.vue': PRICE_TAG,
      'Generic.vue': `<script lang="ts">
import { computed } from 'vue';
export const sharedCount = computed(() => 3);
interface Named { name: string }
</script>
<script setup lang="ts" generic="Item extends Named, Key = keyof Item">
import { computed, type PropType } from 'vue';
import type { V } from './missing';
const props = defineProps<{ item: Item; v?: Key; isOn?: boolean }>();
const loudName = computed(() => props.item.name.toUpperCase());
</script>
<template><V />{{ (item as Item).name }} {{ loudName }} {{ sharedCount }} {{ v }} {{ isOn }}</template>`,
      'App.vue': `<script setup>
import Options from './Options.vue';
import Generic, { sharedCount } from './Generic.vue';
</script>
<template><Options /><Generic :item="{ name: 'n' + sharedCount }" v="key" is-on /></template>`,
    },
  },
];

const STORES = `import { readable } from 'svelte/store';
export const userName = readable('Ada'), list = readable([1, 2]);
export const fadeIn = () => ({}), toolTip = () => {};`;

const SVELTE: readonly Sample[] = [
  {
    title: 'props, stores, reactive statements, blocks and shorthands',
    packages: ['svelte-4', 'svelte'],
    files: {
      'stores.js': STORES,
      'Row.svelte': `<script context="module">
  export const rowCount = 2
</script>
<script>
  export let rowLabel, id = 'none'
  let className = ''
  export { className as class }
  export function describeRow() {
    return rowLabel + id
  }
</script>
<li class={className} {...$$restProps}>{describeRow()} {Object.keys($$props)}<slot {rowLabel} pair={[1]} point={{ left: 1 }} /><slot name="end" {id} /></li>`,
      'App.svelte': `\uFEFF<h1 {id}>😀 {$userName}</h1>\r
<script lang="ts">
  import Row, { rowCount } from './Row.svelte';
  import { userName, list, fadeIn, toolTip } from './stores.js';
  import * as Stores from './stores.js';
  import { derived } from 'svelte/store';
  const id: string = 'rows', color = 'red';
  let isActive = true, value = 'typed', input: unknown;
  $: twiceCount = rowCount * 2;
  $: ({ length, 0: firstItem } = $list);
  $: loudName = derived(userName, ($userName) => $userName.toUpperCase());
</script>
<input bind:value bind:this={input} class:isActive style:color|important use:toolTip={id} in:fadeIn|local out:Stores.fadeIn />
<p title="{id} and {twiceCount}">{JSON.stringify({ $loudName, length, firstItem })}{@html id}</p>
{#each $list as oneItem, from (oneItem)}
  {@const rowLabel = oneItem + from + $userName}
  {@const { length } = rowLabel}
  <Row {rowLabel} {$userName} class="c{length}" id={rowLabel} let:rowLabel let:pair={[from]}>{rowLabel}{from}</Row>
  <Row {rowLabel} {id}><b slot="end" let:id title={id}>{id}</b></Row>
{:else}{id}{/each}
{#each [{ id: 1, a: [] }] as { id, a: [type = color], ...restOf }}{id}{type}{Object.keys(restOf)}{/each}
{#if !isActive}no{:else if id}{@const id = 'inner'}{id}{/if}
{#await id}{id}{:then id}{id}{:catch { message }}{message}{/await}
{#key id}<svelte:element this={color}>{id}</svelte:element><svelte:component this={Row} rowLabel={id} />{/key}
<Row rowLabel="outer" id="given" let:rowLabel={color}>{color}<svelte:fragment slot="end">{color}</svelte:fragment></Row>
<Row rowLabel="" let:point={{ left }}>{left}</Row>
<style>input { top: 0 }</style>`,
    },
    pinned: ['$userName'],
    pinnedInSvelte4: ['left'],
  },
  {
    title: 'runes and snippets',
    packages: ['svelte'],
    pinned: ['tableHead', 'failed'],
    files: {
      'counter.svelte.js':
        'export const sharedState = $state({ count: 1 }); export const twiceOf = () => sharedState.count * 2;',
      'Table.svelte': `<script lang="ts" generics="Item extends { id: number }">
  import type { Snippet } from 'svelte';
  interface Props { items: Item[]; tableHead: Snippet; tableRow: Snippet<[Item]>; children?: Snippet }
  let { items = $bindable(), tableHead: head, tableRow, children, ...props }: Props = $props();
</script>
{@render head()}{#each items as item: Item}{@render tableRow(item as Item)}{/each}{@render children?.()}{Object.keys(props)}`,
      'App.svelte': `<script module>
  export { sharedSnippet };
</script>
<script lang="ts">
  import Table from './Table.svelte';
  import { sharedState, twiceOf } from './counter.svelte.js';
  let items = $state([{ id: 1 }]), state = $state(3);
  const derived = $derived(state + sharedState.count + twiceOf()), parts = { Table };
  const onclick = () => state++, attachIt = () => {};
</script>
{#snippet sharedSnippet<Value>(value: Value, { id }: { id?: number } = {})}{value}{id}{/snippet}
{#snippet tableRow({ id }: { id: number })}{@const nextId = id + 1}{@render sharedSnippet(nextId, { id })}{/snippet}
<Table bind:items {tableRow} {derived}>{#snippet tableHead()}{derived}{/snippet}{state}</Table>
<parts.Table {items} {tableRow} tableHead={(x: never) => sharedSnippet(x, () => 0)}></parts.Table>
<button {onclick} {@attach attachIt}>{#each { length: 2 }, index}{index}{/each}</button>
{#each [Table] as Inner}{let ownState = $state(5)}<Inner items={[]} {tableRow}>{#snippet tableHead()}{ownState}{/snippet}</Inner>{/each}
<svelte:boundary>{state}{#snippet failed(error)}{error}{/snippet}</svelte:boundary>`,
    },
  },
];

export const SAMPLES: readonly Sample[] = [
  ...VUE.map((sample) => ({ ...sample, packages: ['vue'] as const })),
  ...SVELTE,
];
