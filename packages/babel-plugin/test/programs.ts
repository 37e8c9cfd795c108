import { join } from 'node:path';
import { readFiles, ROOT } from '../../../test/support/files';

/** Programs that run once they are compiled to CommonJS. */
export const FIXTURES = Object.entries(readFiles(join(__dirname, 'fixtures')));

export const PROGRAMS = [...FIXTURES, ...Object.entries(readFiles(join(ROOT, 'test/fixtures/cases')))];
