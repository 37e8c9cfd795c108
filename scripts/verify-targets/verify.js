const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { casesFor } = require('./cases');
const { isOlder } = require('./compilers');
const { comparePredefined } = require('./predefined');

/** Puts every case to the compiler. The files are kept if it disagrees with any. */
function verify(target, language, version) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), `alphaname-${target}-`));
  const cases = casesFor(target, language).map((item, index) => {
    const unit = `zq${index}`;
    const file = path.join(folder, `${unit}.${language.extension}`);
    fs.writeFileSync(file, `${language.header?.(unit, item) ?? ''}${item.body}\n${language.footer ?? ''}`);
    return { ...item, file };
  });

  // The long programs go apart from the short ones, which a batch may have to compile several times.
  const compile = (isLong) =>
    language.compile(
      cases.filter(({ group }) => (group === 'names') === isLong).map(({ file }) => file),
      version,
    );
  const refused = new Map([...compile(true), ...compile(false)]);

  const counts = { names: 0, keywords: 0, scoping: 0, control: 0 };
  const result = { ...counts, unchecked: new Set(), ...comparePredefined(target, language, folder) };
  for (const { group, label, word, count = 1, accept, file } of cases) {
    const since = language.keywordsSince?.get(word);
    if (accept !== refused.has(file)) result[group] += count;
    else if (accept) result.failures.push(`refused ${label}: ${file}\n${excerpt(refused.get(file))}`);
    else if (since && isOlder(version, since)) result.unchecked.add(word);
    else result.failures.push(`accepted ${label}: ${file}`);
  }
  if (result.failures.length === 0) fs.rmSync(folder, { recursive: true });
  return result;
}

function excerpt(complaint) {
  return complaint
    .trim()
    .split('\n')
    .slice(0, 6)
    .map((line) => `    ${line.slice(0, 200)}`)
    .join('\n');
}

module.exports = { verify };
