// Which files a tsconfig takes in. Its patterns are no ordinary globs: they know only `*`, `?` and `**`.
import { dirname, sep } from 'node:path';
import { fileKindOf } from '@alphaname/scopes/internal';
import { walk } from './walk';

/** Absolute, with the defaults filled in. */
export interface InputSpecs {
  readonly files: readonly string[];
  readonly include: readonly string[];
  readonly exclude: readonly string[];
  readonly allowJs: boolean;
}

/** A wildcard of `include` passes over hidden names and the folders of package managers. */
const VISIBLE = String.raw`(?!\.|(?:node_modules|bower_components|jspm_packages)(?:/|$))`;
const CASE_FLAG = process.platform === 'linux' ? '' : 'i';

export function matchInputs({ files, include, exclude, allowJs }: InputSpecs): (path: string) => boolean {
  const listed = new Set(files);
  const isIncluded = matchAny(include.flatMap(includePattern));
  const isExcluded = matchAny(exclude.map(excludePattern));
  return (path) =>
    listed.has(path) ||
    ((allowJs || fileKindOf(path)?.language !== 'js') && isIncluded(path) && !isExcluded(path));
}

/** The inputs that the compiler writes an output for. */
export function emittedInputs(specs: InputSpecs): string[] {
  const includes = matchInputs(specs);
  const skips = matchAny(specs.exclude.map(excludePattern));
  const found = specs.include.flatMap((spec) => {
    const start = /[*?]/.test(spec) ? dirname(spec.replace(/[*?].*/, '*')) : spec;
    return [spec, ...[...walk(start, { skips })].map(({ path }) => path)].filter(
      (path) => !/[*?]/.test(path),
    );
  });
  return [...specs.files, ...found].filter((path) => {
    const { role, language } = fileKindOf(path) ?? {};
    return role === 'script' && language !== 'dts' && includes(path);
  });
}

function includePattern(spec: string): string[] {
  const steps = spec.split(sep);
  if (steps.at(-1) === '**') return [];
  // A last step with no dot and no wildcard is a folder.
  if (!/[.*?]/.test(steps.at(-1)!)) steps.push('**', '*');
  const patterns = steps.map((step) => {
    if (step === '**') return `(?:/${VISIBLE}[^/]+)*`;
    // No `*` matches the dot that starts `.min.js`.
    return `/${/^[*?]/.test(step) ? VISIBLE : ''}${stepPattern(step, String.raw`(?:(?!\.min\.js$)[^/])*`)}`;
  });
  return [`${patterns.join('')}$`];
}

function excludePattern(spec: string): string {
  const patterns = spec
    .split(sep)
    .map((step) => (step === '**' ? '(?:/.+)?' : `/${stepPattern(step, '[^/]*')}`));
  return `${patterns.join('')}(?:/|$)`;
}

function stepPattern(step: string, star: string): string {
  return step.replace(/\*+|[?.+^${}()|[\]\\]/g, (mark) =>
    mark[0] === '*' ? star : mark === '?' ? '[^/]' : `\\${mark}`,
  );
}

/** Each step of a pattern starts with a slash, so the path gets one before its first step too. */
function matchAny(patterns: readonly string[]): (path: string) => boolean {
  const pattern = new RegExp(`^(?:${patterns.join('|') || '(?!)'})`, CASE_FLAG);
  return (path) => pattern.test(`/${path.replaceAll(sep, '/')}`);
}
