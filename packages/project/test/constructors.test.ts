// A function's only `new` may be in another file.
import { rename } from './support';

const POINT = 'function Point(x_value) { this.x = x_value; }';

describe.each(['preserve', 'internal', 'rename'] as const)('with exports: %s', (exports) => {
  const renamed = (point: string, main: string): string =>
    rename(
      {
        'package.json': JSON.stringify({ type: main.startsWith('import') ? 'module' : 'commonjs' }),
        'point.js': point,
        'main.js': main,
      },
      { exports, target: 'typescript', style: 'idiomatic' },
    ).code['point.js']!;

  test.each<string[]>([
    [`${POINT} exports.Point = Point;`, "console.log(new (require('./point').Point)(1));"],
    [`${POINT} exports.Point = Point;`, "const { Point: P } = require('./point'); console.log(new P(1));"],
    [`${POINT} module.exports = Point;`, "const Point = require('./point'); console.log(new Point(1));"],
    ['exports.Point = function (x_value) { x_value; };', "const a = require('./point'); new a.Point(1);"],
    [`export ${POINT}`, "import { Point as P } from './point.js'; console.log(new P(1));"],
    [`export ${POINT}`, "import * as a from './point.js'; class B extends a.Point {}"],
  ])('%s keeps its capital for %s', (point, main) => {
    expect(renamed(point, main)).toBe(point.replaceAll('x_value', 'xValue'));
  });

  test("a file's own class of that name does not count", () => {
    expect(renamed(`${POINT} exports.a = Point;`, 'class Point {} new Point();')).toContain(
      'function point(',
    );
  });
});
