import type { RenameOptions } from '@alphaname/cli';
import { type Files, mapFiles } from './support/files';
import { byPlugin, byText, type Route } from './support/routes';
import { typeErrors } from './support/type-check';
import { RXJS, TYPESCRIPT_LIBRARIES } from './support/typescript-sources';

function renameAll(files: Files, route: Route, options: RenameOptions) {
  const renames: string[] = [];
  const renamed = mapFiles(files, (text, filename) => {
    const result = route(text, filename, options);
    renames.push(
      ...result.renames.map(({ from, to, location }) => `${filename}:${location.line} ${from} ${to}`),
    );
    return result.code;
  });
  return { renamed, renames };
}

describe.each(TYPESCRIPT_LIBRARIES)('%s', (_, files) => {
  let bindings = 0;
  const options = { rename: () => (bindings++, 'v') };
  let errors: string[];
  let byTextRoute: ReturnType<typeof renameAll>;
  beforeAll(() => {
    errors = typeErrors(files);
    byTextRoute = renameAll(files, byText, options);
  });

  test('has hardly a type error to begin with, and nearly all of its bindings change', () => {
    expect(errors.length).toBeLessThan(5);
    expect(byTextRoute.renames.length / bindings).toBeGreaterThan(0.97);
  });

  test('gains no type error with every binding renamed by the text route', () => {
    expect(typeErrors(byTextRoute.renamed)).toEqual(errors);
  });

  test('nor by the plugin, which chooses the same names', () => {
    const { renamed, renames } = renameAll(files, byPlugin, options);
    expect(renames).toEqual(byTextRoute.renames);
    expect(typeErrors(renamed)).toEqual(errors);
  });

  if (files === RXJS) {
    test('nor in the style of Python', () => {
      const { renamed } = renameAll(files, byText, { target: 'python', style: 'idiomatic' });
      expect(renamed['internal/operators/mergeMap.ts']).toContain('merge_internals(');
      expect(typeErrors(renamed)).toEqual(errors);
    });
  }
});
