// Checks each target's data against the language's own compiler. CONTRIBUTING.md says what is checked.
//
//   npm run verify-targets -- [--no-skip] [target...]
//   node scripts/verify-targets --missing-packages     the Debian packages of the compilers that are missing
const { parseArgs } = require('node:util');
const { builtInTarget, targetNames } = require('@alphaname/core/internal');
const { installedVersion } = require('./compilers');

function main() {
  const { values, positionals } = parseArgs({
    options: { 'no-skip': { type: 'boolean' }, 'missing-packages': { type: 'boolean' } },
    allowPositionals: true,
  });
  const targets = (positionals.length > 0 ? positionals : targetNames).map((given) => {
    const { name } = builtInTarget(given);
    const language = require(`./languages/${name}`);
    return { name, language, version: language.version ?? installedVersion(language.versionCommand) };
  });

  if (values['missing-packages']) {
    for (const { language, version } of targets) if (!version) console.log(language.debianPackage);
    return 0;
  }

  const totals = { passed: 0, failed: 0, skipped: 0 };
  for (const target of targets) totals[report(target)]++;
  console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
  return totals.failed > 0 || (values['no-skip'] && totals.skipped > 0) ? 1 : 0;
}

function report({ name, language, version }) {
  const compiler = language.compiler ?? language.versionCommand[0];
  const print = (outcome, text) => console.log(`${name.padEnd(11)}${outcome.padEnd(9)}${text}`);
  if (!version) {
    print('skipped', `no ${compiler}; Debian's package is ${language.debianPackage}`);
    return 'skipped';
  }
  const { names, keywords, scoping, predefined, unchecked, failures } = require('./verify').verify(
    name,
    language,
    version,
  );
  const outcome = failures.length > 0 ? 'failed' : 'passed';
  print(
    outcome,
    `${compiler} ${version}: names accepted ${names}, keywords refused ${keywords}, scoping rules ${scoping}, predefined names ${predefined}`,
  );
  if (unchecked.size > 0)
    console.log(`  unchecked, as newer than this compiler: ${[...unchecked].join(' ')}`);
  for (const failure of failures) console.log(`  ${failure}`);
  return outcome;
}

try {
  process.exitCode = main();
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
