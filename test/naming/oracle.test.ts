// The real `naming-convention` judges us, on seeded names and configs.
import { valueTypesOf } from '@alphaname/members';
import { checkOptions, demandsOn } from '@alphaname/scopes/internal';
import { analyze } from '@alphaname/text';
import { renameSource } from 'alphaname';
import fc from 'fast-check';
import { byPlugin } from '../support/routes';
import { programOf } from '../support/type-check';
import { configs, programs } from './generate';
import { lint, NAMING } from './linter';

const SEED = Number(process.env.SEED ?? 24);
const RUNS = Number(process.env.RUNS ?? 16);

/** Every declaration of a binding or a member, with what our rule demands of it. */
function declarationsOf(text, naming, types?) {
  const settings = checkOptions({ naming });
  const { resolution, locate } = analyze(text, { filename: 'main.ts' });
  const { bindings, members } = settings.naming!.declarationsIn(resolution, locate, types);
  const all = [...[...bindings].map(([{ name }, traits]) => ({ name, traits })), ...members];
  return all.map(({ name, traits }) => ({
    name,
    demands: demandsOn({ traits: [traits].flat() }, settings)!,
  }));
}

const objections = (declarations) =>
  declarations.filter(({ name, demands }) => demands.fault(name)).map(({ name }) => name);
const reported = (reports) => reports.map(({ name }) => name);

test('we object to exactly the names that the rule reports', () => {
  let count = 0;
  const property = fc.property(programs, configs(), (text, naming) => {
    const reports = lint(text, NAMING, naming);
    count += reports.length;
    expect(new Set(objections(declarationsOf(text, naming)))).toEqual(new Set(reported(reports)));
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  expect(count).toBeGreaterThan(10 * RUNS);
});

test('and so we do with types', () => {
  const [text] = fc.sample(programs, { seed: SEED, numRuns: 1 });
  const program = programOf({ 'main.ts': text! });
  const file = { path: '/sources/main.ts', name: 'main.ts', text: text! };
  const types = valueTypesOf([file], { variables: true, parameters: true, members: true }).get(file.path);
  for (const naming of fc.sample(configs({ types: true }), { seed: SEED, numRuns: RUNS }))
    expect(new Set(objections(declarationsOf(text, naming, types)))).toEqual(
      new Set(reported(lint(text!, NAMING, naming, program))),
    );
});

test('the rule accepts each name that we give, we report each binding that stays, and a second run changes nothing', () => {
  let count = 0;
  const property = fc.property(programs, configs(), (text, naming) => {
    const options = { filename: 'main.ts', naming };
    const { code, renames, diagnostics } = renameSource(text, options);
    count += renames.length;
    const before = new Set(lint(text, NAMING, naming).map(({ name }) => name));
    expect(renames.filter(({ from }) => !before.has(from))).toEqual([]);

    const { resolution, locate } = analyze(text, options);
    const { members } = checkOptions({ naming }).naming!.declarationsIn(resolution, locate, undefined);
    const mayStay = new Set([...members, ...diagnostics].map(({ name }) => name));
    expect(lint(code, NAMING, naming).filter(({ name }) => !mayStay.has(name))).toEqual([]);
    expect(renameSource(code, options).renames).toEqual([]);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS, endOnFailure: true });
  expect(count).toBeGreaterThan(3 * RUNS);
});

test('the rule accepts each name that a member wants', () => {
  const property = fc.property(programs, configs(), (text, naming) => {
    const declarations = declarationsOf(text, naming).filter(({ name }) => /o[a-z]/i.test(name));
    const wanted = new Map(
      declarations.map(({ name, demands }) => [name, demands.fault(name) && demands.nearest(name)[0]]),
    );
    // Only the declarations matter, so respelling each word will do. `{ a }` would stay a shorthand, though.
    const respelled = text.replace(/[$\p{ID_Continue}]+/gu, (word) => wanted.get(word) || word);
    const given = new Set(wanted.values());
    const left = lint(respelled.replace(/^.*const \{.*|^export function.*/gm, ''), NAMING, naming);
    expect(left.filter(({ name }) => given.has(name))).toEqual([]);
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS / 2, endOnFailure: true });
});

test("Babel's AST gives the same names", () => {
  for (const [program, naming] of fc.sample(fc.tuple(programs, configs()), {
    seed: SEED,
    numRuns: RUNS / 4,
  })) {
    // Babel's parser is stricter about these.
    const text = program.replace(/override |(abstract )?accessor /g, '$1');
    const names = ({ renames }) => renames.map(({ from, to }) => `${from} ${to}`);
    expect(names(byPlugin(text, 'main.ts', { naming }))).toEqual(
      names(renameSource(text, { filename: 'main.ts', naming })),
    );
  }
});
