// Each framework has a source file of its own, and Node.js takes most of a millisecond to load a file. So the built
// list of conventions is replaced by one file that holds them all.
const path = require('node:path');

const scopes = path.join(__dirname, '../packages/scopes');

require('esbuild').buildSync({
  entryPoints: [path.join(scopes, 'src/conventions/built-in.ts')],
  outfile: path.join(scopes, 'dist/conventions/built-in.js'),
  bundle: true,
  format: 'cjs',
  target: 'node20',
  external: ['@alphaname/*'],
});
