import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** That of the root package, whose manifest is the only one that is installed. */
export function version(): string {
  const manifest = readFileSync(join(__dirname, '../../../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
