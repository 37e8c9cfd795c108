// The workspaces import each other by names that are not published. In the built files each such name becomes a
// relative path, so the installed package needs nothing of them from a registry, under any package manager.
const fs = require('node:fs');
const path = require('node:path');

// It writes a built file too, so it must come first.
require('./bundle-conventions');

const packages = path.join(__dirname, '../packages');
const WORKSPACE_IMPORT = /(?<=(?:require\(|import\(|from )['"])@alphaname\/([\w-]+)(?:\/([\w-]+))?(?=['"])/g;

for (const name of fs.readdirSync(packages)) {
  const dist = path.join(packages, name, 'dist');
  const built = fs.existsSync(dist) ? fs.readdirSync(dist, { recursive: true }) : [];
  for (const file of built
    .filter((file) => /\.(js|d\.ts)$/.test(file))
    .map((file) => path.join(dist, file))) {
    const text = fs.readFileSync(file, 'utf8');
    const linked = text.replace(WORKSPACE_IMPORT, (_, workspace, entry = 'index') =>
      path
        .relative(path.dirname(file), path.join(packages, workspace, 'dist', entry))
        .replaceAll(path.sep, '/'),
    );
    if (linked !== text) fs.writeFileSync(file, linked);
  }
}
