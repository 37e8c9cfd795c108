import { renameSource, type RenameProjectOptions } from 'alphaname';
import { output, rename } from './support';

function renamed(source: string, options: RenameProjectOptions): string {
  const files = { 'src/a.ts': `${source}\nexport {};` };
  const { code, cwd } = rename(files, options);
  const after = { ...files, ...code };
  expect(output(after, 'src/a.ts', cwd)).toBe(output(files, 'src/a.ts', cwd));
  expect({ ...after, ...rename(after, options).code }).toEqual(after);
  return after['src/a.ts'];
}

test("a method avoids Java's final ones, and a field need not", () => {
  const source = `class A { wait = 1; notify() { return 2; } get_class() { return 3; } }
    const a = new A(); console.log(a.wait, a.notify(), a.get_class());`;
  expect(renamed(source, { target: 'java' })).toContain('a.wait, a.notify_(), a.getClass_()');
});

test("an enum's member avoids what Python's Enum refuses", () => {
  const source = 'enum E { mro, _x_ } console.log(E.mro, E._x_);';
  expect(renamed(source, { style: 'preserve' })).toContain('E.mro_, E._x__');
});

test.each([
  [
    'idiomatic',
    'class Greeting { greeting() {} } new Greeting().greeting();',
    'class Greeting { Greeting_()',
  ],
  [
    'idiomatic',
    'class greeting { Greeting() {} } new greeting().Greeting();',
    'class Greeting { Greeting_()',
  ],
  ['preserve', 'class Size { Size = 1; } console.log(new Size().Size);', 'class Size { Size_ ='],
  ['preserve', 'class lock { lock = 1; } console.log(new lock().lock);', 'class lock_ { lock2 ='],
  ['preserve', 'enum Size { Size } console.log(Size.Size);', 'enum Size { Size }'],
] as const)('in C#, with style %s, %s', (style, source, expected) => {
  expect(renamed(source, { target: 'csharp', style })).toContain(expected);
});

test('a member that stays is reported', () => {
  const source = 'class A { wait() {} notify = 1 } enum E { mro, None }';
  const { diagnostics } = renameSource(source, { target: 'java,python', filename: 'a.ts' });
  expect(diagnostics.map(({ message }) => message.split(',')[0])).toEqual([
    "'wait' is a keyword in java",
    "'mro' is a keyword in python",
    "'None' is a keyword in python",
  ]);
});

test('acronyms hold for bindings and members', () => {
  const source = 'const useGraphQL = { isGraphQL: 1 }; console.log(useGraphQL.isGraphQL);';
  expect(renamed(source, { acronyms: ['GraphQL'] })).toContain('use_graphql.is_graphql');
});
