/** One line for each name. */
function each(names, line) {
  return names.map(line).join('\n');
}

/** Declares all the names, and only then uses them, so that two which the language takes for one show. */
function declareThenUse(declare, use) {
  return (names) => `${each(names, declare)}\n${each(names, use)}`;
}

module.exports = { declareThenUse, each };
