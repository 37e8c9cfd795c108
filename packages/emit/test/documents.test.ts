import {
  breakHint,
  comment,
  core,
  type Doc,
  ensureNewline,
  errorMarker,
  extractCore,
  fill,
  group,
  horizontal,
  identifier,
  indent,
  join,
  keyword,
  newline,
  number,
  raw,
  render,
  string,
  stripCore,
  vertical,
  whitespace,
} from '@alphaname/emit';
import fc from 'fast-check';

const python = (doc: Doc, width?: number) => render(doc, { target: 'python', width });
const words = join(breakHint(), ['aaa', 'bbb', 'ccc']);

test.each([
  [horizontal, 'aaa bbb ccc', 'aaa bbb ccc'],
  [vertical, 'aaa\nbbb\nccc', 'aaa\nbbb\nccc'],
  [group, 'aaa bbb ccc', 'aaa\nbbb\nccc'],
  [fill, 'aaa bbb ccc', 'aaa bbb\nccc'],
])('%p lays out its hints', (block, wide, narrow) => {
  expect(python(block(words), 11)).toBe(wide);
  expect(python(block(words), 10)).toBe(narrow);
});

test('a hint belongs to the nearest block', () => {
  expect(python(vertical('x', breakHint(), group(words), breakHint(), 'y'))).toBe('x\naaa bbb ccc\ny');
  expect(python(horizontal('x', breakHint(2), group(words)), 8)).toBe('x  aaa\nbbb\nccc');
  expect(python(fill('xxxx', breakHint(), group(words)), 12)).toBe('xxxx\naaa bbb ccc');
});

test('a line has the indentation of its first token', () => {
  const call = group('f(', indent([breakHint(0), words], 2), breakHint(0), ')');
  expect(python(['if a:', newline, indent([call, newline, newline]), 'b'], 12)).toBe(
    'if a:\n    f(\n      aaa\n      bbb\n      ccc\n    )\n\nb',
  );
});

test('ensureNewline adds no line end to one that is there', () => {
  expect(
    python([
      ensureNewline,
      'a',
      ensureNewline,
      ensureNewline,
      'b',
      newline,
      ensureNewline,
      'c',
      ensureNewline,
    ]),
  ).toBe('a\nb\nc\n');
  expect(python(group('a', breakHint(), ensureNewline, 'b'))).toBe('a\nb');
});

test('nothing follows a comment on its line, even in a block that never breaks', () => {
  expect(python(horizontal('a', comment('why'), breakHint(), 'b'))).toBe('a # why\nb');
  expect(python(indent([comment('one\ntwo'), newline, 'b']))).toBe('    # one\n    # two\n    b');
});

test('raw text and kept white space are left alone', () => {
  expect(python(indent(['a', raw('b  \n c'), whitespace(' \t\n  '), 'd']))).toBe('    ab  \n c \t\n  d');
  expect(() => whitespace('x')).toThrow('white space');
});

test.each<[Doc, string]>([
  [[keyword('return'), identifier('é'), keyword('if'), number(1)], 'return é if 1'],
  [['-', '-', identifier('x'), '-', number(-1)], '- -x- -1'],
  [[number(1), '.', identifier('real')], '1 .real'],
  [[identifier('r'), string(''), string('a')], 'r "" "a"'],
  [[identifier('f'), '(', '*', identifier('a'), ',', identifier('b'), ')'], 'f(*a,b)'],
  [group(keyword('not'), breakHint(0), [[], ''], identifier('a')), 'not a'],
])('tokens that would run together are kept apart: %#', (doc, text) => {
  expect(python(doc)).toBe(text);
});

test('which brackets run together depends on the target', () => {
  expect(render(['(', '*', ')'], { target: 'ocaml' })).toBe('( * )');
  expect(render(['[', '[', 'a'], { target: 'lua' })).toBe('[ [a');
});

test('an error marker throws only when it is printed', () => {
  const doc = ['a', core(errorMarker('No such thing.', { file: 'a.js', line: 2, column: 3 }))];
  expect(() => render(doc)).toThrow('a.js:2:3: No such thing.');
  expect(render(stripCore(doc, ''))).toBe('a');
});

test('the core part can be extracted or stripped', () => {
  const doc = group('let f = ', core(['x + ', core('1')]), indent([';', core('y')]));
  expect(extractCore(doc).map((part) => render(part))).toEqual(['x + 1', 'y']);
  expect(extractCore(stripCore(doc))).toEqual([]);
  expect(render(stripCore(doc))).toBe('let f = x + 1;y');
  expect(render(stripCore(doc, '_'))).toBe('let f = _;_');
});

test('what is not a document is refused', () => {
  for (const wrong of [undefined, 1, { type: 'Identifier' }])
    expect(() => render(['a', wrong as never])).toThrow(/document/);
  expect(() => number(NaN)).toThrow('finite');
  expect(() => render('a', { widht: 1 } as never)).toThrow("Did you mean 'width'?");
});

test('in any layout, the words stay apart and in order, and none is lost in a comment', () => {
  const { doc } = fc.letrec<{ doc: Doc; parts: Doc[] }>((tie) => ({
    parts: fc.array(tie('doc'), { maxLength: 5 }),
    doc: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom(
        keyword('one'),
        identifier('two'),
        breakHint(0),
        breakHint(),
        breakHint(3),
        newline,
        ensureNewline,
        comment('no'),
      ),
      fc
        .tuple(fc.constantFrom(horizontal, vertical, group, fill, indent), tie('parts'))
        .map(([block, parts]) => block(parts)),
    ),
  }));
  fc.assert(
    fc.property(doc, fc.nat(30), (sample, width) => {
      const printed = python(sample, width).replace(/#.*/g, '').match(/\S+/g);
      expect(printed).toEqual(JSON.stringify(sample).match(/\b(one|two)\b/g));
    }),
    { numRuns: 1000 },
  );
});

test('long and deep documents render', () => {
  const statements = Array.from({ length: 100_000 }, (_, n) => [
    group(identifier('a'), ' =', breakHint(), number(n)),
    newline,
  ]);
  expect(python(statements).split('\n')).toHaveLength(100_001);
  let sum: Doc = 'a';
  for (let count = 0; count < 100_000; count++) sum = group(core(sum), ' +', breakHint(), 'a');
  expect(python(stripCore(sum)).match(/a/g)).toHaveLength(100_001);
});
