// What Babel knows of a file besides its AST.
import { relative } from 'node:path';
import type { types } from '@babel/core';
import {
  type AnyNode,
  type Comment,
  type Locate,
  type ResolveOptions,
  type Settings,
  Source,
  type SourceType,
} from '@alphaname/scopes/internal';
import type { HostFile } from './host';

/** The options by which the React and TypeScript transforms are told what JSX calls. */
const PRAGMA_OPTIONS = ['pragma', 'pragmaFrag', 'jsxPragma', 'jsxPragmaFrag'];

export function describeSource({ opts, code, ast }: HostFile, settings: Settings): ResolveOptions {
  return {
    filename: opts.filename ? relative(opts.cwd, opts.filename) : undefined,
    sourceType: configuredSourceType(opts),
    text: code,
    commentTypes: settings.commentTypes,
    comments: (ast.comments ?? []) as Comment[],
    jsxFactories: [...settings.jsxFactories, ...siblingPragmas(opts)],
  };
}

/** Babel parses all as a module by default, CommonJS files too, so the parser's `module` proves nothing. */
function configuredSourceType({ sourceType, parserOpts }: HostFile['opts']): SourceType | undefined {
  const parsedAs = parserOpts.sourceType;
  if (parsedAs === 'script' || parsedAs === 'commonjs') return parsedAs;
  return parsedAs === 'module' && sourceType === 'module' ? 'module' : undefined;
}

function siblingPragmas(opts: HostFile['opts']): string[] {
  return [opts, ...(opts.presets ?? [])]
    .flatMap(({ plugins }) => plugins)
    .flatMap(({ options }) => PRAGMA_OPTIONS.map((name) => options?.[name]))
    .filter((pragma) => typeof pragma === 'string');
}

/** A node that a plugin made has no place, and is reported at the start of the file. */
export function locator(program: AnyNode, { text = '', filename }: ResolveOptions): Locate {
  const source = new Source(program, text, filename);
  const startOfFile = { ...(filename === undefined ? {} : { file: filename }), line: 1, column: 1 };
  return (node) => {
    const offset = lateNameOffset(node as types.Node, source);
    return (offset === undefined ? source.locate(node) : source.locateOffset(offset)) ?? startOfFile;
  };
}

/** Where the name stands in a node that starts before it: `@inject a`, or Babel 7's `const T`. */
function lateNameOffset(node: types.Node, source: Source): number | undefined {
  const isTypeParameter = node.type === 'TSTypeParameter' || node.type === 'TypeParameter';
  if (!isTypeParameter && node.type !== 'Identifier') return undefined;
  const from = isTypeParameter ? node.start : node.decorators?.at(-1)?.end;
  if (typeof from !== 'number') return undefined;
  for (const word of source.slice(from, node.end!)!.matchAll(/[$\p{ID_Continue}]+/gu)) {
    if (word[0] === node.name) return from + word.index;
  }
  return undefined;
}
