// RUNS=5000 tries more programs.
import { generateProgram, SUPPORT } from './generate-program';
import { eventualOutput, rename } from './support';

const SEEDS = Number(process.env.RUNS ?? 100);
/** Programs are renamed a few at a time, since those of one run can pin each other's members. */
const BATCH = 25;

test.each(Array.from({ length: Math.ceil(SEEDS / BATCH) }, (_, at) => at * BATCH))(
  'programs from seed %i print the same, and the safe ones are renamed',
  async (first) => {
    const programs = Array.from({ length: BATCH }, (_, at) => ({
      path: `src/p${first + at}.tsx`,
      ...generateProgram(first + at),
    }));
    const files = Object.fromEntries(programs.map(({ path, text }) => [path, text]));
    const { code, cwd } = rename({ ...SUPPORT, ...files });
    for (const { path, text, isSafe } of programs) {
      const before = await eventualOutput(files, path, cwd);
      expect({ text, output: await eventualOutput(code, path, cwd) }).toEqual({ text, output: before });
      if (isSafe) expect(code[path]).not.toMatch(/someKey|innerPart|deepKey|doWork/);
    }
  },
);
