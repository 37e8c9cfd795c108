// What a file is to the repository.
import { basename, dirname } from 'node:path';
import { fileKindOf } from '@alphaname/scopes/internal';
import { relativePosix } from '../files/paths';
import { CONFIG_FOLDER, isToolConfig } from './configs';
import { isCode } from './file-kinds';
import { isOutput } from './output';
import type { Contents } from './contents';

export type Role =
  /** A script or a component. */
  | 'source'
  /** What a tool reads: data, a script such as `vite.config.ts`, or a file of a kind that we have never heard of. */
  | 'config'
  /** It holds code in a syntax that we do not read. */
  | 'page'
  | 'prose'
  /** A build or a tool wrote it. */
  | 'output'
  /** A source that a test may take for data. */
  | 'fixture'
  /** Styles, media and tables, which use no name. */
  | 'asset';

export const FIXTURES = /(?<=^|\/)(__)?(test-?)?fixtures?(__)?(?=\/|$)/i;

const PROSE = /\.(md|markdown|rst|adoc|txt|org|tex|mdc|asciidoc|textile)$/i;
/** `LICENSE-MIT` and `Changes`, but not `history.py`. */
const PROSE_NAME =
  /^(readme|licen[cs]e|copying|notice|change(s|log)|history|authors|contribut(ors|ing)|todo|(code)?owners)([-_][^.]*)?$/i;
/** Lists of files and settings for an editor. */
const NAMELESS = /^\.(\w*ignore|git\w+|mailmap|editorconfig|\w+rules)$|\.(diff|patch)$/;
const SCRIPT_IN_IMAGE = /<script\b|\son[a-z]+=/;

export function roleOf(path: string, repository: Contents): Role {
  const name = basename(path);
  const kind = fileKindOf(path)?.role;

  if (kind === 'asset' && !/\.(svg|md)$/i.test(name)) return PROSE.test(name) ? 'prose' : 'asset';
  if (NAMELESS.test(name)) return 'asset';
  if (isOutput(path, repository)) return 'output';
  if (PROSE.test(name) || (!kind && PROSE_NAME.test(name))) return 'prose';
  if (kind === 'asset') return SCRIPT_IN_IMAGE.test(repository.textOf(path)) ? 'page' : 'asset';
  if (kind === 'page' || kind === 'config') return kind;
  if (!kind && !isCode(path, repository.textOf(path))) return 'config';
  if (FIXTURES.test(relativePosix(repository.cwd, path))) return 'fixture';
  const folder = dirname(path);
  const isAtTop = repository.packages.at(CONFIG_FOLDER.test(basename(folder)) ? dirname(folder) : folder);
  return isToolConfig(path, isAtTop !== undefined) ? 'config' : 'source';
}
