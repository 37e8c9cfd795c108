import { execFileSync } from 'node:child_process';
import { official, transform } from './support/babel';
import { ROOT } from './support/files';
import { runCommonJs } from './support/run';

test('the demo shows a rename, and the function still does the same', () => {
  const shown = execFileSync('npm', ['run', '-s', 'demo'], { cwd: ROOT, encoding: 'utf8' });
  const [before, after] = shown.split('// After');
  expect(before).toContain('list.push(lambda(i))');
  expect(after).toContain('list_.push(lambda_(i))');

  for (const text of [before!, after!]) {
    const { code } = transform(text, 'range.js', {
      plugins: [official('plugin-transform-modules-commonjs')],
    });
    const { range } = runCommonJs<{ range(span: object, each: (i: number) => number): unknown }>(
      code,
    ).exports;
    expect(range({ from: 1, to: 3 }, (i) => i * 2)).toEqual({ from: 1, list: [2, 4] });
  }
});
