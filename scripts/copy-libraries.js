// Some of the libraries that we use come with commands, such as `tsc` and `prettier`. If they were dependencies, a
// package manager could link those over the project's own, or upgrade the project's copy to suit our range. So the
// build copies the files that we load, unchanged and with their licences, and the installed package depends on none.
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');

/** By the specifier that the sources use: the file that it stands for, and the others that this one reads. */
const LIBRARIES = {
  '@babel/parser': ['@babel/parser', 'lib/index.js'],
  jiti: ['jiti', 'lib/jiti.cjs', 'dist/*.cjs'],
  'prettier/doc': ['prettier', 'doc.js'],
  typescript: ['typescript', 'lib/typescript.js', 'lib/lib*.d.ts'],
};
const LICENCES = ['LICENSE*', 'Third*', 'THIRD*'];

const folderOf = (name) => path.join(root, 'dist/vendor', name);

/** The file that the built code loads for a specifier, if it is one of these libraries. */
function copyOf(specifier) {
  if (!Object.hasOwn(LIBRARIES, specifier)) return undefined;
  const [name, entry] = LIBRARIES[specifier];
  return path.join(folderOf(name), entry);
}

function copyLibraries() {
  for (const [name, ...patterns] of Object.values(LIBRARIES)) {
    const source = path.join(root, 'node_modules', name);
    const { version } = require(path.join(source, 'package.json'));
    const stamp = path.join(folderOf(name), `VERSION-${version}`);
    if (fs.existsSync(stamp)) continue;
    fs.rmSync(folderOf(name), { recursive: true, force: true });
    const isWanted = require('picomatch')([...patterns, ...LICENCES]);
    for (const file of fs.readdirSync(source, { recursive: true }))
      if (isWanted(file.replaceAll(path.sep, '/')))
        fs.cpSync(path.join(source, file), path.join(folderOf(name), file));
    fs.writeFileSync(stamp, '');
  }
}

module.exports = { copyLibraries, copyOf };
