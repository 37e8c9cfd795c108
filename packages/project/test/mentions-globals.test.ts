// Classic scripts share one scope, though each is renamed alone.
import { runInNewContext } from 'node:vm';
import { type Files, rename } from './support';

const renameScripts = (files: Files) =>
  rename({ 'package.json': '{}', ...files }, { paths: 'js', exports: 'preserve', style: 'idiomatic' });

test.each<[string, string, string, string?]>([
  ['one variable stays one', 'var myApp = 1;', 'var myApp; (function (my_app) { result = myApp; })();'],
  ['a pin in one script holds in all', 'var myApp = 1;', 'var myApp; result = eval("myApp");'],
  ['two variables stay two', 'var getURL = 1; this.f = () => getURL;', 'var getUrl = 2; result = f();'],
  ['a new name avoids a declaration', 'let myApp = 1; result = myApp;', 'let my_app;'],
  ['also one outside the run', 'let myApp = 1; result = myApp;', 'let my_app;', 'vendor/b.js'],
])('%s', (_, a, b, file = 'js/b.js') => {
  const { code, diagnostics } = renameScripts({
    'js/a.js': a,
    [file]: b,
    'index.html': `<script src="js/a.js"></script><script src="${file}"></script>`,
  });
  expect(runInNewContext(`${code['js/a.js']};${code[file] ?? b};result`)).toBe(1);
  expect(diagnostics[0]).toMatchObject({ code: 'pinned-binding', related: [{ location: { file } }] });
});

test('scripts with no sign of sharing a page may end up with the same name', () => {
  expect(renameScripts({ 'js/a.js': 'let myApp;', 'js/b.js': 'let my_app;' }).code['js/a.js']).toBe(
    'let my_app;',
  );
});

test('scripts that agree, or that cannot share a page, are renamed', () => {
  const { code } = renameScripts({
    'js/a.js': 'var myApp; let oneName;',
    'js/b.js': 'var myApp;',
    'js/c.js': 'let oneName, one_name;',
  });
  expect(Object.values(code).join()).not.toMatch(/myApp|oneName/);
});

test('a global that only style would change has a report with the place', () => {
  const { diagnostics } = renameScripts({
    'js/a.js': 'function onTap() {}',
    'a.html': '\n <a onclick="onTap()">',
  });
  expect(diagnostics).toMatchObject([{ related: [{ location: { file: 'a.html', line: 2, column: 14 } }] }]);
});

test.each([
  ['<script src="/js/a.js?v=2"></script>', 'onTap'],
  ['<script type="module" src="/js/a.js"></script>', 'on_tap'],
  ['<script src="/js/data.js"></script>', 'on_tap'],
])('in a package of modules, %s leaves %s', (page, name) => {
  const { code } = renameScripts({
    'package.json': '{ "type": "module" }',
    'js/a.js': 'function onTap() {}',
    'js/b.js': 'onTap();',
    'a.html': page,
  });
  expect(code['js/a.js']).toBe(`function ${name}() {}`);
});

test.each([
  ['window /* a */ . onTap();', 'onTap'],
  ['const {\n  a: { b },\n  onTap,\n} =\n  window;', 'onTap'],
  ['(function (w) { const { onTap: a } = w; })(self);', 'onTap'],
  ['if (a) {\n  this.onTap();\n}', 'onTap'],
  ['(function () { this.onTap(); })();', 'onTap'],
  ['frame.contentWindow.parent.onTap();', 'onTap'],
  ['setTimeout(`onTap(${1})`);', 'onTap'],
  ["a.setAttribute('onclick', 'onTap(' + 1 + ')');", 'onTap'],
  ["register(window); // calls 'onTap', or a.onTap", 'on_tap'],
  ["// setTimeout('onTap()')", 'on_tap'],
  ['function A() {\nthis.onTap = 1;\n}', 'on_tap'],
])('a script with %j leaves %s', (other, name) => {
  expect(renameScripts({ 'js/a.js': 'function onTap() {}', 'js/b.js': other }).code['js/a.js']).toContain(
    name,
  );
});

test("under 'internal', a script's function stays if nothing refers to it", () => {
  const script = `function mousePressed() { drawDot(); } function drawDot() {} var dotSize;
    var keyTyped = () => {}; function nextFrame() { setTimeout(nextFrame); }`;
  const files = { 'package.json': '{}', 'a.js': script };
  const { code, reports } = rename(files, { exports: 'internal', style: 'idiomatic' });
  expect(code['a.js']).toBe(script.replaceAll('drawDot', 'draw_dot').replace('dotSize', 'dot_size'));
  expect(reports).toEqual(Array(3).fill(expect.stringContaining('nothing refers to it')));
  const asked = rename(files, { exports: 'internal', rename: { mousePressed: 'tap' }, once: true });
  expect(asked.code['a.js']).toContain('function tap()');
});
