import {
  comment,
  escapeLatex,
  identifier,
  indent,
  keyword,
  latexCommandName,
  latexPreamble,
  newline,
  number,
  raw,
  renderLatex,
  string,
} from '@alphaname/emit';
import fc from 'fast-check';
import { HOSTILE, isInstalled, runOn } from './support';

test('each kind of token has its macro', () => {
  const doc = [
    keyword('def'),
    identifier('a_b', 'function'),
    newline,
    indent([identifier('T', 'type'), '%', number(1)], 2),
  ];
  expect(renderLatex(doc).split('\n').slice(1, 3)).toEqual([
    String.raw`\alphanameLine{\alphanameKeyword{def}\ \alphanameFunction{a\_b}}%`,
    String.raw`\alphanameLine{\ \ \alphanameType{T}\%\alphanameNumber{1}}%`,
  ]);
});

test('command names are letters, and differ when the names do', () => {
  const name = fc.string({ unit: fc.constantFrom(...'Zdb1_é😀'), maxLength: 4 });
  fc.assert(
    fc.property(fc.uniqueArray(name, { minLength: 50 }), (names) => {
      const commands = names.map(latexCommandName);
      expect(commands.join('')).toMatch(/^[A-Za-z]+$/);
      expect(new Set(commands).size).toBe(names.length);
    }),
  );
});

const hasTex = isInstalled('pdflatex') || process.env.ALPHANAME_REQUIRE_TEX;

(hasTex ? test : test.skip)('a hostile sample compiles, and its text is typeset and not run', () => {
  const ascii = String.fromCharCode(...Array.from({ length: 128 }, (_, code) => code));
  const commands =
    String.raw`}}} \errmessage{run} \end{document} ^^5cundefined $ & # ~ _ % \par ` + '!` ?` -- \ud83d';
  const texts = [...HOSTILE, ascii, commands];
  const doc = texts.map((text) => [
    string(text),
    identifier(`a${text}`, 'field'),
    raw(text),
    text,
    comment(text),
  ]);
  const tex = [
    '\\documentclass{article}',
    latexPreamble,
    renderLatex(doc, { target: 'python', define: commands }),
    `\\begin{document}\\${latexCommandName(commands)}`,
    escapeLatex(commands),
    renderLatex(string('x'.repeat(210_000)), { target: 'python' }),
    String.raw`\showboxbreadth=999 \showboxdepth=9 \tracingonline=1`,
    String.raw`\setbox0\hbox to 1pt{\ttfamily ${escapeLatex('reached%end')}}`,
    '\\end{document}',
  ].join('\n');
  // TeX shows the content of a box that is too full.
  const log = runOn(
    'a.tex',
    tex,
    'pdflatex -no-shell-escape -halt-on-error -interaction=nonstopmode a.tex >out; status=$?; tail -n 60 out; exit $status',
  );
  expect(log).toContain('reached%end');
});
