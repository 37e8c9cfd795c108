// The workspaces import each other by names that are not published. In the built files each such name becomes a
// relative path, so the installed package needs nothing of them from a registry, under any package manager. So does
// the name of each library that we ship a copy of.
const fs = require('node:fs');
const path = require('node:path');
const { copyLibraries, copyOf } = require('./copy-libraries');

// It writes a built file too, so it must come first.
require('./bundle-conventions');
copyLibraries();

const packages = path.join(__dirname, '../packages');
const SPECIFIER = /(?<=(?:require\(|import\(|from )['"])[@\w/-]+(?=['"])/g;

function workspaceFile(specifier) {
  const [scope, workspace, entry = 'index'] = specifier.split('/');
  return scope === '@alphaname' ? path.join(packages, workspace, 'dist', entry) : undefined;
}

for (const name of fs.readdirSync(packages)) {
  const dist = path.join(packages, name, 'dist');
  const built = fs.existsSync(dist) ? fs.readdirSync(dist, { recursive: true }) : [];
  for (const file of built
    .filter((file) => /\.(js|d\.ts)$/.test(file))
    .map((file) => path.join(dist, file))) {
    const text = fs.readFileSync(file, 'utf8');
    const linked = text.replace(SPECIFIER, (specifier) => {
      // The copies have no types, and no public type needs them.
      const target = workspaceFile(specifier) ?? (file.endsWith('.js') && copyOf(specifier));
      return target ? path.relative(path.dirname(file), target).replaceAll(path.sep, '/') : specifier;
    });
    if (linked !== text) fs.writeFileSync(file, linked);
  }
}
