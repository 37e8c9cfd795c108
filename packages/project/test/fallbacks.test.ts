import { rename } from './support';

const A = 'export const lambda = 1, def = 2;';
const FILES = {
  'native.js': `${A} throw new Error('not built');`,
  'plain.js': 'export const lambda = 3;',
};

describe('what is read from an import with a fallback is pinned', () => {
  test.each([
    "const { lambda } = await import('./native.js').catch(() => import('./plain.js')); console.log(lambda);",
    "const m = await import('./native.js').catch(() => ({ lambda: 4 })); console.log(m.lambda);",
    "const stub = () => ({ lambda: 4 }); import('./native.js').catch(stub).then((m) => console.log(m.lambda));",
    `const later = import('./native.js').catch((error) => { throw error; });
      console.log((await later.catch(function (error) { if (error) return { lambda: 4 }; })).lambda);`,
  ])('%s', (main) => {
    const { code, reports } = rename({ ...FILES, 'main.js': main });
    expect(code['native.js']).toContain('export { lambda_ as lambda, def_ }');
    expect(reports).toContainEqual(expect.stringContaining('has a fallback'));
  });

  test.each(['(m) => m', 'undefined'])("and so by the second argument of 'then', after %s", (first) => {
    const main = `console.log((await import('./native.js').then(${first}, () => ({ lambda: 4 }))).lambda);`;
    expect(rename({ ...FILES, 'main.js': main }).code['native.js']).toContain('lambda_ as lambda');
  });
});

test.each([
  "console.log((await import('./a.js').catch(() => null))?.lambda);",
  "console.log((await import('./a.js').catch(() => ({}))).lambda);",
  "console.log((await import('./a.js').catch((error) => { [].map(() => { return 1; }); throw error; })).lambda);",
  "const later = import('./a.js'); later.catch(console.error); console.log((await later).lambda);",
  "console.log(await import('./a.js').then((m) => m.lambda, () => 4));",
])('a handler that stands in for no module pins nothing: %s', (main) => {
  const { code, reports } = rename({ 'a.js': A, 'main.js': main });
  expect(code['main.js']).toBe(main.replace('lambda', 'lambda_'));
  expect(reports).toEqual([]);
});
