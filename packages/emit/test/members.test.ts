import { UniqueNames } from '@alphaname/core';
import { BackEnd, type BackEndOptions, render, Representations } from '@alphaname/emit';
import { analyze } from '@alphaname/scopes';
import { parse } from '@babel/parser';
import { runOn } from './support';

function open(text: string, options: Partial<BackEndOptions> = {}) {
  const analysis = analyze(parse(text, { sourceType: 'module', plugins: ['typescript'] }), {
    filename: 'a.ts',
  });
  const backEnd = new BackEnd(analysis, { target: 'python', ...options });
  const binding = (name: string) => analysis.bindings.find((one) => one.name === name)!;
  return {
    fields: backEnd.fields,
    field: (name: string) => render(backEnd.field(name)),
    value: (name: string) => render(backEnd.value(binding(name))),
  };
}

test('back ends that share a table agree on fields', () => {
  const first = open('');
  expect(['_id', '$id'].map(first.field)).toEqual(['_id', '_id_']);
  expect([open('').field('$id'), open('', { fields: first.fields }).field('$id')]).toEqual(['_id', '_id_']);
});

test("a table of one's own must reserve the names of representations", () => {
  const representations = new Representations();
  representations.declare('python', 'push', { name: 'append' }, { kind: 'field' });
  const { field } = open('', { representations, fields: UniqueNames.forTarget('python') });
  expect(() => field('append')).toThrow('Reserve that name');
  expect(() => open('', { fields: {} as UniqueNames })).toThrow('must be a UniqueNames');
});

test.each(['preserve', 'idiomatic'] as const)('Python runs members, with style %s', (style) => {
  const members = ['None', 'mro', '_x_', 'darkRed', 'Mro'];
  const source = `enum E { ${members} } class R { constructor(public from, from_, public useGraphQL) {} }`;
  const { field, value } = open(source, { style, acronyms: ['GraphQL'] });
  const program = [
    'import enum',
    'class E(enum.Enum):',
    ...members.map((name, index) => `  ${field(name)} = ${index}`),
    'class R:',
    `  def __init__(self, ${['from', 'from_', 'useGraphQL'].map(value)}):`,
    `    self.${field('from')} = ${value('from')}`,
    `print(${members.map((name) => `${value(name)}.value`)}, R(7, 8, 9).${field('from')})`,
  ];
  expect(runOn('a.py', program.join('\n'), 'python3 a.py')).toBe('0 1 2 3 4 7\n');
  const expected = style === 'idiomatic' ? 'use_graphql' : 'useGraphQL';
  expect([field('useGraphQL'), value('useGraphQL')]).toEqual([expected, expected]);
});

test("a namespace's exports get legal names, and legal ones stay", () => {
  const { value } = open('namespace a { export namespace lambda { export const from = 1, list = 2; } }');
  expect(['from', 'list'].map(value)).toEqual(['a.lambda_.from_', 'a.lambda_.list']);
});

test("a legal field keeps its name, though an enum's member of that spelling cannot", () => {
  const names = (use: string) => {
    const { field, value } = open(`enum E { name } ${use}`, { target: 'kotlin' });
    return [field('name'), value('name')];
  };
  expect(names('user.name')).toEqual(['name', 'E.name_']);
  expect(names('({ name: 1 })')).toEqual(['name', 'E.name_']);
  expect(names('E.name')).toEqual(['name_', 'E.name_']);
});

test("a final method of Java's may still be called", () => {
  const backEnd = new BackEnd(analyze(parse('')), { target: 'java' });
  expect(render(backEnd.call('lock.wait', []))).toBe('lock.wait()');
});

test('a capital stays after a dot, but not in a parameter', () => {
  const { value } = open('namespace N { export let Max; } class A { constructor(public Min) {} }', {
    target: 'ruby',
  });
  expect(['Max', 'Min'].map(value)).toEqual(['N::Max', 'min']);
});
