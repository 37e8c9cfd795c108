// `Safe.secret=#secret`. A private name belongs to one class, and can be written only after a dot inside that class.
import { AlphanameError } from '@alphaname/core';
import type { Edit } from '@alphaname/text';
import type { Site } from '../survey/findings';
import { NAME } from '../survey/looks';
import type { Member } from './members';
import type { Output } from './output';

/** Each edit with its file. Throws if the member cannot be private. */
export function privateEdits(
  { name, sites, declarations }: Member,
  to: string,
  output: Output,
): [string, Edit][] {
  const first = declarations.find(({ declaration }) => declaration.isInClass) ?? declarations[0]!;
  const refuse = (why: string, site: Site): never => {
    const related = site === first ? [] : [{ message: 'it is used here', location: output.locate(site) }];
    const message = `The member '${name}' cannot be called '${to}': ${why}.`;
    throw new AlphanameError('rename-conflict', message, { location: output.locate(first), related });
  };
  const home = first.look!.privateForm!;
  const templates = sites.flatMap((site) => {
    const { classes, edits, isEarly } = site.look!.privateForm!;
    const isInside =
      site.path === first.path &&
      (site.declaration ? classes.slice(0, 1) : classes).includes(home.classes[0]!);
    if (!isInside)
      refuse(site === first ? 'it is no member of a class' : 'it is also outside its class', site);
    if (isEarly && home.isParameter) refuse('a field reads it before the constructor could set it', site);
    return edits ?? refuse('a private name cannot be written there', site);
  });
  const fields = declarations.map(({ look }) => look!.privateForm!.field);
  if (fields.every(Boolean)) templates.unshift(fields[0]!);
  return templates.map((template) => [
    first.path,
    { ...template, text: template.text.replace(NAME, () => to) },
  ]);
}
