// A turn after every other plugin's. Our own `post` is too early: plugins run before presets, and babel-jest moves
// code in its `post`. So a second, tiny plugin goes to the end of the last pass.
import type { HostFile, HostPlugin, Passes } from './host';

/** Several, if a config lists the plugin more than once. */
const pending = new WeakMap<HostFile, (() => void)[]>();

const FINISHER: HostPlugin = {
  visitor: {},
  post(file) {
    for (const finish of pending.get(file) ?? []) finish();
  },
};

/** Babel makes these lists anew for each file, and runs what they hold once all plugins have seen the options. */
export function addFinisher(passes: Passes): void {
  const { plugins } = passes.presets?.at(-1) ?? passes;
  if (!plugins.includes(FINISHER)) plugins.push(FINISHER);
}

export function finishLater(file: HostFile, finish: () => void): void {
  pending.set(file, [...(pending.get(file) ?? []), finish]);
}

/** Whether a file has no plugin but one of ours and its finisher. */
export function runsAlone({ opts }: HostFile): boolean {
  return opts.plugins.length === 2 && !opts.presets?.length;
}
