// Seeded configs, and a program that declares seeded names in every way that the rule tells apart.
import fc from 'fast-check';

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const STYLES = [
  (words) => words[0] + words.slice(1).map(capital).join(''),
  (words) => words.map(capital).join(''),
  (words) => words.join('_'),
  (words) => words.join('_').toUpperCase(),
  (words) => words.map(capital).join('_'),
  (words) => words.join('__'),
  (words) => words[0] + words.slice(1).join('').toUpperCase(),
];
const WORDS = 'is has i t row html v2 a error größe данные 名 el$ id'.split(' ');
const underscores = fc.constantFrom('', '', '', '', '_', '__', '___');

/** A function of a word that no other name has. */
const name = fc
  .tuple(
    underscores,
    fc.array(fc.constantFrom(...WORDS), { maxLength: 3 }),
    fc.nat(3),
    fc.constantFrom(...STYLES),
    underscores,
  )
  .map(
    ([lead, words, at, style, trail]) =>
      (own) =>
        lead + style(words.toSpliced(at, 0, own)) + trail,
  );

/** Each `§` is a new name, and `¶` is the last one again. */
const PROGRAM = `
import §, * as § from 'a';
import { default as §, other as §, 'a b' as §, § } from 'b';
const § = true, § = 'a', § = 1, § = [1], § = () => {}, § = async () => {}, § = null as boolean | null;
let § = 1; use(¶);
let § = 1; ¶++; ¶ += 1; ¶ = ¶ + 1;
let § = 1; for (;;) ¶ = ¶ + 1;
const § = 1; export type OnlyInType = typeof ¶;
const § = () => ¶();
var §; export { ¶ };
{ var § = true; const § = ''; use(¶); }
for (var § = 0; ; ) for (const § of [1]) use();
const { §, § = 1, key: §, ...§ } = use(), [§, § = true] = use();
export const § = [1, 2] as const, { § } = use();
export function §(§: boolean, { § }: any, § = 1, ...§: string[]) { use(¶); try {} catch (§) {} }
async function §<§>(§: string): Promise<void> { function §() { ¶(); } for (const § in use()) return; }
function over(§: number): void;
function over(§: any) {}
use(function §(§: () => void) {}, async (§: number) => ¶, class § {});
export default function §() {}
class § { m() { return ¶; } }
export abstract class §<§> {
  § = true; static § = 1; private § = ''; protected readonly § = [1]; #§ = 1; private static readonly § = true;
  § = () => {}; § = async function () {}; §() {} static async §() {} #§() {} override §() {}
  abstract §: boolean; abstract §(§: string): void; abstract get §(): number; abstract accessor §: number;
  get §() { return true; } private set §(§: string) {} accessor § = 1; 'a-b' = 1; [use.§]() {}
  constructor(public §: boolean, private readonly § = 1, readonly §: string, §: number) {}
}
interface §<§ extends string> { own: ¶; §: 1; readonly §: boolean; §(§: string): void; §: (§: number) => void; get §(): 1; 1: 2 }
interface § { self: ¶ }
export interface § {}
interface § {} export type { ¶ };
type §<§> = ¶ | { [§ in 'a']: 1 } | (1 extends infer § ? 1 : 2);
type § = 1; use(1 as ¶);
export enum § { §, '§', 'a b' }
const enum § { § }
namespace § { const § = 1; function §() {} }
use({ §: true, §() {}, §: async () => {}, get §() { return 1; }, '§': 'a', 'c-d': 1, 2: 3 });
declare function use(...all: any[]): any;
`;

const CONSONANTS = 'bcdfgkmnpqwxz';
const ownWord = (index) => `${CONSONANTS[index % 13]}o${CONSONANTS[Math.floor(index / 13)]}`;
const HOLES = PROGRAM.match(/§/g)!.length;

export const programs = fc.array(name, { minLength: HOLES, maxLength: HOLES }).map((names) => {
  let count = 0;
  return PROGRAM.replace(/[§¶]/g, (hole) => {
    if (hole === '§') count++;
    return names[count - 1]!(ownWord(count - 1));
  });
});

const some = (words, maxLength) =>
  fc.uniqueArray(fc.constantFrom(...words.split(' ')), { minLength: 1, maxLength });
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, arbitrary);
const pattern = (...regexes) => fc.record({ regex: fc.constantFrom(...regexes), match: fc.boolean() });
const underscore = fc.constantFrom(
  ...'forbid allow require requireDouble allowDouble allowSingleOrDouble'.split(' '),
);

const SELECTORS =
  `default default variableLike memberLike typeLike method property accessor variable variable function
  parameter parameterProperty classicAccessor autoAccessor enumMember classMethod objectLiteralMethod typeMethod classProperty
  objectLiteralProperty typeProperty class interface typeAlias enum typeParameter import`.replace(
    /\s+/g,
    ' ',
  );
const MODIFIERS =
  `const readonly static public protected private #private abstract destructured global exported unused
  requiresQuotes override async default namespace`.replace(/\s+/g, ' ');

/** A list of selectors may have any modifier, where the rule's schema allows a single one only some. */
export function configs({ types = false } = {}) {
  const entry = fc.record({
    selector: some(SELECTORS, 3),
    modifiers: fc.oneof(fc.constant(undefined), some(MODIFIERS, 1), some(MODIFIERS, 2)),
    types: types
      ? fc.option(some('boolean string number function array', 2), { nil: undefined, freq: 2 })
      : fc.constant(undefined),
    filter: rarely(fc.oneof(fc.constant('^_'), pattern('[Rr]ow', '^[a-z]', '\\d'))),
    format: fc.option(some('camelCase strictCamelCase PascalCase StrictPascalCase snake_case UPPER_CASE', 2)),
    leadingUnderscore: fc.option(underscore, { nil: undefined, freq: 2 }),
    trailingUnderscore: rarely(underscore),
    prefix: rarely(some('is has T I IS_ m_', 2)),
    suffix: rarely(some('Error _t $', 2)),
    custom: rarely(pattern('^I[A-Z]', 'Error$', '\\d', '^.{1,9}$')),
  });
  return fc.array(entry, { maxLength: 10 }).map((entries) => JSON.parse(JSON.stringify(entries)));
}
