// Writes dist/index.html: the page with its script and its styles inside, so that it works from a file.
const fs = require('node:fs');
const path = require('node:path');
const { buildSync } = require('esbuild');

const { outputFiles, metafile } = buildSync({
  absWorkingDir: __dirname,
  entryPoints: ['src/main.ts', 'src/style.css'],
  outdir: 'dist',
  bundle: true,
  minify: true,
  target: 'es2023',
  metafile: true,
  write: false,
});
const output = (extension) => outputFiles.find((file) => file.path.endsWith(extension)).text;

/** The licences of the bundled packages ask to be passed on. */
function licences() {
  const folders = Object.keys(metafile.inputs).map(
    (input) => /.*(node_modules|vendor)\/(@[^/]+\/)?[^/]+/.exec(input)?.[0],
  );
  const files = [...new Set(folders)]
    .filter(Boolean)
    .map((folder) => path.resolve(__dirname, folder, 'LICENSE'));
  return [...new Set(files.filter(fs.existsSync).map((file) => fs.readFileSync(file, 'utf8')))].join('\n');
}

// After a `<!--`, the text `<script` would keep HTML from seeing the end of the script. esbuild escapes only `</script`.
const script = output('.js').replaceAll('<script', String.raw`<\x73cript`);
const page = fs
  .readFileSync(path.join(__dirname, 'src/index.html'), 'utf8')
  .replace('<!-- style -->', () => `<style>${output('.css')}</style>`)
  .replace('<!-- script -->', () => `<script>${script}/*\n${licences()}*/</script>`);

fs.mkdirSync(path.join(__dirname, 'dist'), { recursive: true });
fs.writeFileSync(path.join(__dirname, 'dist/index.html'), page);
