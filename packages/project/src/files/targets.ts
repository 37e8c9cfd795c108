import { resolve } from 'node:path';
import type { TargetDefinition } from '@alphaname/core';
import { check } from '@alphaname/core/internal';
import { relativePosix } from './paths';
import { readJsonc } from './read';

/** The definition in a JSON file, whose path starts from `folder`. Any other target is passed on as it is. */
export function readTarget(
  target: string | TargetDefinition,
  folder: string,
  cwd: string,
): string | TargetDefinition {
  if (typeof target !== 'string' || !/\.json$/i.test(target)) return target;
  const path = resolve(folder, target);
  const name = relativePosix(cwd, path);
  const definition = readJsonc(path, name);
  check.anObject(definition, name);
  return definition as TargetDefinition;
}
