import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { UniqueNames } from '@alphaname/core';
import { root } from './support';

const page = (name: string) => readFileSync(join(root, 'docs', name), 'utf8');

test('the tables in docs/targets.md are those of the data', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/targets-table.js', '--check'], {
    cwd: root,
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('the examples in docs/targets.md hold', () => {
  const text = page('targets.md');
  const rows = [...text.matchAll(/^\| `(.+?)` +\| `(python|lua|cpp|ruby)` +\| `(.+?)`/gm)];
  expect(rows.length).toBeGreaterThan(5);
  for (const [, source, target, name] of rows)
    expect(UniqueNames.forTarget(target).translate(source)).toBe(name);

  const cython = JSON.parse(/```json(.*?)```/s.exec(text)![1]);
  expect(UniqueNames.forTarget(cython).translate('cdef')).toBe('cdef_');
});

test('the examples in docs/core.md give the results in their comments', () => {
  const examples = [...page('core.md').matchAll(/```js\n(.*?)```/gs)];
  expect(examples).toHaveLength(5);
  // The first line imports for all of them.
  const [imports, ...first] = examples[0]![1]!.split('\n');
  const blocks = [first.join('\n'), ...examples.slice(1).map(([, code]) => code!)];
  for (const code of blocks) {
    const checked = code.replace(/^(.*); \/\/ (.*)$/gm, 'expect($1).toEqual($2);');
    new Function('require', 'expect', imports + checked)((name: string) => require(`@${name}`), expect);
  }
});
