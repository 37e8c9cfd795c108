// The programs to put to one language's compiler. A case is { group, label, accept, body }.
const { UniqueNames } = require('@alphaname/core');
const {
  compileRules,
  forKind,
  nameKinds,
  NameTable,
  resolveTargets,
  targetNames,
} = require('@alphaname/core/internal');
const { originalNames, plannedNames } = require('./scoping');
const { chunks, everyCharacter, words } = require('./words');

function casesFor(target, language) {
  return [
    ...translations(target, language),
    ...keywords(target, language),
    ...siteKeywords(target, language),
    ...members(target, language),
    ...scoping(target, language),
  ];
}

/** The whole list, translated, must compile as every kind of name. */
function translations(target, { kinds, namesPerFile = Infinity }) {
  const lists = [
    ...nameKinds.map((kind) => [kind, kind, UniqueNames.forTarget(target), words]),
    ...['field', 'constructor'].map((kind) => [
      `idiomatic ${kind}`,
      kind,
      UniqueNames.forTarget(target, { style: 'idiomatic' }),
      words,
    ]),
    ['ASCII', 'variable', UniqueNames.forTarget(target, { ascii: true }), words],
    ['all targets at once', 'variable', UniqueNames.forTarget(targetNames), words],
    ['every character', 'variable', UniqueNames.forTarget(target), everyCharacter],
  ];
  return lists.flatMap(([label, kind, table, list]) => {
    // Names that a compiler might take for one are put side by side, so that they share a file.
    const names = list.map((word) => table.translate(word, { kind })).sort(new Intl.Collator('en').compare);
    return chunks(names, namesPerFile).map((chunk) => ({
      group: 'names',
      label: `the translated list (${label})`,
      count: chunk.length,
      accept: true,
      body: kinds[kind](chunk),
    }));
  });
}

/** Each keyword, untranslated and alone in its file, must be refused where a harmless name is accepted. */
function keywords(target, { kinds }) {
  const [definition] = resolveTargets(target);
  const general = new Set(definition.keywords);
  return nameKinds.flatMap((kind) => {
    const own = (forKind(definition, kind).keywords ?? []).filter(
      (word) => kind === 'variable' || !general.has(word),
    );
    if (own.length === 0) return [];
    const control = UniqueNames.forTarget(target).translate('harmless', { kind });
    return [
      { group: 'control', label: `the ${kind} '${control}'`, accept: true, body: kinds[kind]([control]) },
      ...own.map((word) => ({
        group: 'keywords',
        label: `the ${kind} '${word}'`,
        word,
        accept: false,
        body: kinds[kind]([word]),
      })),
    ];
  });
}

/** A word that is a keyword at one site must be refused there, and accepted as a local anywhere else. */
function siteKeywords(target, language) {
  const variable = forKind(resolveTargets(target)[0], 'variable');
  return ['topLevelKeywords', 'accessorKeywords'].flatMap((list) =>
    (variable[list] ?? []).flatMap((word) => {
      const label = `the variable '${word}'`;
      const translated = UniqueNames.forTarget(target).translate(word);
      return [
        { group: 'keywords', label: `${label} of ${list}`, word, accept: false, body: language[list](word) },
        { group: 'control', label: `${label}, translated`, accept: true, body: language[list](translated) },
        {
          group: 'control',
          label: `${label} elsewhere`,
          accept: true,
          body: language.kinds.variable([word]),
        },
      ];
    }),
  );
}

/** What the data refuses of members, the compiler must refuse, and it must accept the name that is given instead. */
function members(target, language) {
  const [definition] = resolveTargets(target);
  const rules = compileRules({ target }).forMembers();
  const pair = (label, program, refused, accepted) => [
    { group: 'keywords', label: `${label} '${refused}'`, accept: false, body: program(refused) },
    { group: 'control', label: `${label} '${accepted}'`, accept: true, body: program(accepted) },
  ];
  const cases = ['function', 'field', 'constructor'].flatMap((kind) => {
    const { memberKeywords = [], memberPatterns = [] } = forKind(definition, kind);
    const samples = new Map(Object.entries(language.patternSamples ?? {})).get(kind) ?? [];
    const unproven = memberPatterns.find((pattern) => !samples.some((name) => name.match(pattern)));
    if (unproven) throw new Error(`${target} has no sample for /${unproven}/`);
    const program = (name) => ((kind === 'function' && language.methods) || language.kinds[kind])([name]);
    return [...memberKeywords, ...samples].flatMap((word) =>
      pair(`the member (${kind})`, program, word, new NameTable(rules).translate(word, { kind })),
    );
  });
  if (!definition.noMemberNamedAsClass) return cases;
  return [...cases, ...pair('in the class Zq, the method', language.methodOfZq, 'Zq', 'Zq_')];
}

/** Each scoping rule's program must fail with the original names, and pass with the planned ones. */
function scoping(target, language) {
  return Object.keys(compileRules({ target }).scoping).flatMap((rule) => {
    const program = language.scoping[rule];
    return [
      {
        group: 'control',
        label: `${rule} with the original names`,
        accept: false,
        body: program(...originalNames),
      },
      {
        group: 'scoping',
        label: `${rule} with the planned names`,
        accept: true,
        body: program(...plannedNames(target, rule)),
      },
    ];
  });
}

module.exports = { casesFor };
