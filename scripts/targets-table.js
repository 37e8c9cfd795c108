// Rewrites the table in docs/targets.md from the targets' data. With --check, only says whether it is current.
const fs = require('node:fs');
const path = require('node:path');
const { forKind, nameKinds, resolveTargets, targetNames } = require('@alphaname/core/internal');

const PAGE = path.join(__dirname, '../docs/targets.md');
const TABLES = /(?<=<!-- prettier-ignore-start -->\n)[^]*(?=<!-- prettier-ignore-end -->)/;

const KEYWORD_LISTS = ['keywords', 'topLevelKeywords', 'accessorKeywords'];

const code = (text) => `\`${text}\``;
const across = (target, key) => [...new Set(nameKinds.flatMap((kind) => forKind(target, kind)[key] ?? []))];
const kindsWhere = (target, test) => nameKinds.filter((kind) => test(forKind(target, kind))).join(', ');

const wordColumns = {
  version: (target) => target.version,
  keywords: (target) => new Set(KEYWORD_LISTS.flatMap((list) => across(target, list))).size,
  builtins: (target) => across(target, 'builtins').length,
  'reserved prefixes and patterns': (target) =>
    [
      ...across(target, 'reservedPrefixes').map(code),
      ...across(target, 'reservedPatterns').map((pattern) => code(`/${pattern}/`)),
    ].join(' '),
  'compared in': (target) => target.normalization ?? '',
  scoping: (target) =>
    Object.keys(target.scoping ?? {})
      .map(code)
      .join(' '),
};

const caseColumns = {
  'capital first': (target) => kindsWhere(target, ({ initial }) => initial === 'upper'),
  'no capital first': (target) => kindsWhere(target, ({ initial }) => initial === 'lower'),
  'ignores case': (target) => kindsWhere(target, ({ caseInsensitive }) => caseInsensitive),
  ...Object.fromEntries(
    ['variable', 'function', 'constant', 'class'].map((kind) => [
      `idiomatic ${kind}`,
      (target) => forKind(target, kind).convention,
    ]),
  ),
};

function table(columns) {
  const heads = ['target', ...Object.keys(columns)];
  const rows = resolveTargets(targetNames).map((target) => [
    code(target.name),
    ...Object.values(columns).map((cell) => cell(target)),
  ]);
  return [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |\n`).join('');
}

const page = fs.readFileSync(PAGE, 'utf8');
const current = page.replace(TABLES, () => `\n${table(wordColumns)}\n${table(caseColumns)}\n`);
if (!process.argv.includes('--check')) {
  fs.writeFileSync(PAGE, current);
} else if (!TABLES.test(page) || current !== page) {
  console.error('docs/targets.md is out of date. Run: node scripts/targets-table.js');
  process.exitCode = 1;
}
