import { format } from 'node:util';
import { compileFunction } from 'node:vm';

/** Runs a CommonJS module. What it logs is collected, a string for each call. */
export function runCommonJs<Exports = Record<string, unknown>>(
  code: string,
): { printed: string[]; exports: Exports } {
  const printed: string[] = [];
  const log = (...values: unknown[]) => printed.push(format(...values));
  const module = { exports: {} };
  const wrapper = compileFunction(code, ['exports', 'require', 'module', 'console']);
  wrapper.call(module.exports, module.exports, require, module, { log });
  return { printed, exports: module.exports as Exports };
}
