// The check across files before anything is written: the renamed modules are linked again, from their new texts.
import { AlphanameError } from '@alphaname/core';
import type { ModuleGraph } from '../modules/model';
import { connect, type Linked } from './link';
import type { Uses } from './uses';

/** Throws an `internal` error if an import that found its export no longer does. */
export function checkLinks({ uses: before, table }: Linked, after: ModuleGraph): void {
  // A name that found nothing is never respelled, so it is the same on both sides.
  const keyOf = ({ user, module, name }: Uses['absent'][number]): string =>
    [user.path, module.path, name].join('\0');
  const known = new Set(before.absent.map(keyOf));
  // Where a person has overruled a doubt, the use that caused it may well be left behind.
  const overruled = new Set(table.families.flatMap((family) => (family.overruled ? family.oldName : [])));
  const broken = connect(after).uses.absent.find((use) => !known.has(keyOf(use)) && !overruled.has(use.name));
  if (!broken) return;
  const message = `Renaming would leave ${broken.user.path} with an import of '${broken.name}' that ${broken.module.path} does not export. This is a fault in alphaname.`;
  throw new AlphanameError('internal', message);
}
