// The Babel under test: the root's, or the one installed in the folder that BABEL_HOME names.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { BabelFileResult, PluginItem, TransformOptions } from '@babel/core';
import alphaname from '@alphaname/babel-plugin';
import { ROOT } from './files';

export const BABEL_HOME = join(ROOT, process.env.BABEL_HOME ?? '.');
const load = createRequire(join(BABEL_HOME, 'package.json'));

export const babel: typeof import('@babel/core') = load('@babel/core');
export const isBabel8 = babel.version.startsWith('8.');

/** An official plugin or preset, such as `preset-env`. */
export function official(name: string, options: object = {}): PluginItem {
  return [load(`@babel/${name}`).default, options];
}

export interface Transformed extends BabelFileResult {
  code: string;
  metadata: { alphaname: alphaname.Metadata };
}

/** Parses by the file's extension, and transforms only as `config` says. */
export function transform(text: string, filename: string, config: TransformOptions = {}): Transformed {
  const plugins: string[] = ['decorators', 'decoratorAutoAccessors'];
  if (/\.[cm]?tsx?$/.test(filename)) plugins.push('typescript');
  if (filename.endsWith('.flow.js')) plugins.push('flow');
  if (filename.endsWith('x')) plugins.push('jsx');
  return babel.transformSync(text, {
    filename,
    cwd: ROOT,
    configFile: false,
    babelrc: false,
    browserslistConfigFile: false,
    compact: false,
    sourceType: 'unambiguous',
    parserOpts: { plugins } as TransformOptions['parserOpts'],
    ...config,
  }) as Transformed;
}

/** The same, with alphaname as the first plugin. */
export function renameWithBabel(
  text: string,
  filename: string,
  options: alphaname.Options,
  config: TransformOptions = {},
): Transformed {
  return transform(text, filename, { ...config, plugins: [[alphaname, options], ...(config.plugins ?? [])] });
}
