const { compileRules } = require('@alphaname/core/internal');

/** Asks the compiler for its predefined names, by kind, and gives those that the target's data lets through. */
function comparePredefined(target, language, folder) {
  const rules = compileRules({ target });
  const lists = Object.entries(language.predefined?.(folder) ?? {});
  const failures = lists.flatMap(([kind, names]) => {
    if (names.length === 0) return `the compiler listed no predefined ${kind}`;
    const missing = [...new Set(names)].filter((name) => !rules.objection(name, kind));
    return missing.length > 0 ? `not listed as a predefined ${kind}: ${missing.sort().join(' ')}` : [];
  });
  return { predefined: new Set(lists.flatMap(([, names]) => names)).size, failures };
}

module.exports = { comparePredefined };
