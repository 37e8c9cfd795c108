const fs = require('node:fs');
const path = require('node:path');
const { isOlder, oneByOne, wordsFrom } = require('../compilers');
const { declareThenUse, each } = require('../templates');

const EDITION_2024 = '1.85';

/** Declares the names as items, and uses them in a function. */
const items = (declare, use) => (names) => `${each(names, declare)}\nfn zq_use() {\n${each(names, use)}\n}`;

const locals = declareThenUse(
  (n) => `let ${n}: i32 = 1;`,
  (n) => `let _: i32 = ${n};`,
);

module.exports = {
  versionCommand: ['rustc', '--version'],
  debianPackage: 'rustc',
  extension: 'rs',
  // Each `let` nests a scope, and the compiler recurses on them.
  namesPerFile: 1000,
  compile: oneByOne('rustc', (version) => [
    `--edition=${isOlder(version, EDITION_2024) ? 2021 : 2024}`,
    '--crate-type=lib',
    '--emit=metadata',
    '--cap-lints=allow',
  ]),
  keywordsSince: new Map([['gen', EDITION_2024]]),
  // rustc cannot list its prelude, but the documentation that rustup installs beside it does.
  predefined(folder) {
    const prelude = path.join(
      wordsFrom(folder, ['rustc', '--print', 'sysroot'])[0],
      'share/doc/rust/html/std/prelude',
    );
    if (!fs.existsSync(prelude)) return {};
    const pages = ['v1', 'rust_2021', 'rust_2024'].map((edition) =>
      path.join(prelude, edition, 'index.html'),
    );
    const text = pages
      .filter(fs.existsSync)
      .map((page) => fs.readFileSync(page, 'utf8'))
      .join('');
    const exported = (sorts) =>
      [
        ...text.matchAll(
          new RegExp(`id="reexport\\.(\\w+)[^"]*"><code>pub use [^<]*<a class="(?:${sorts})"`, 'g'),
        ),
      ].map(([, name]) => name);
    return { function: exported('fn'), type: exported('trait|struct|enum') };
  },
  kinds: {
    variable: (names) => `fn zq_use() {\n${locals(names)}\n}`,
    parameter: (names) => each(names, (n, i) => `fn zq${i}(${n}: i32) -> i32 { ${n} }`),
    constant: items(
      (n) => `const ${n}: i32 = 1;`,
      (n) => `let _: i32 = ${n};`,
    ),
    function: items(
      (n) => `fn ${n}() {}`,
      (n) => `${n}();`,
    ),
    class: items(
      (n) => `struct ${n} { zq: i32 }`,
      (n) => `let _: ${n} = ${n} { zq: 1 };`,
    ),
    type: items(
      (n) => `type ${n} = i32;`,
      (n) => `let _: ${n} = 1;`,
    ),
    module: items(
      (n) => `mod ${n} { pub fn zq() {} }`,
      (n) => `${n}::zq();`,
    ),
    constructor: (names) =>
      `enum Zq { ${names.join(',\n')} }\nfn zq_use() {\n${each(names, (n) => `let _ = Zq::${n};`)}\n}`,
    field: (names) =>
      `struct Zq {\n${each(names, (n) => `${n}: i32,`)}\n}\nfn zq_use(zq: &Zq) {\n${each(names, (n) => `let _ = zq.${n};`)}\n}`,
  },
};
