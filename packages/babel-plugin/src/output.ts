// The second plan, for what other plugins have made of a file. With preset-env, for Python:
//
//     user.address?.city      (_user$address = user.address) ...      `_user$address` becomes `_user_address`
//     class A { pass() {} }   { value: function pass() {} }           the function becomes `pass_`
//
// The source's names are safe by now, so they have the higher claim and stay.
import type { types } from '@babel/core';
import {
  type Binding,
  COMMONJS_NAMES,
  type Locate,
  Meaning,
  type Pin,
  pinOf,
  type Plan,
  plan,
  type Rename,
  type Resolution,
  resolve,
  type Settings,
} from '@alphaname/scopes/internal';
import type { Host, HostFile, Results } from './host';

type Cause = Pin['cause'];

/** The output shows for itself whether these still hold. A parameter property may be a mere parameter by now. */
const FOUND_ANEW = new Set<Cause>([
  'parameter-property',
  'namespace-export',
  'enum-member',
  'ambient',
  'eval',
  'with',
]);

/** Jest reads these variables of Istanbul's counter from the compiled text, to list the files that no test loads. */
const COVERAGE_NAMES = ['path', 'hash', 'gcv', 'coverageData'];
const COVERAGE: Pin = { cause: 'mentioned' };
const OWN_NAME: Pin = { cause: 'keep-names' };

const QUOTING_KINDS = new Set<Rename['kind']>(['quoted', 'label', 'private']);

export function planOutput(
  host: Host,
  file: HostFile,
  source: Resolution,
  settings: Settings,
  locate: Locate,
): Plan {
  const { program } = file.ast;
  const nodes = unshare(host, program);
  // Without its comments, which stand at places that mean nothing now. The pins that they gave are carried over.
  const output = resolve(program, {
    filename: source.filename,
    sourceType: source.sourceType === 'script' ? undefined : source.sourceType,
    jsxFactories: settings.jsxFactories,
    isTypeScript: nodes.some(({ type }) => type.startsWith('TS')),
  });
  // What the user asked for is done, and to swap two names twice would undo it.
  const safetyOnly: Settings = {
    ...settings,
    requested: { byName: new Map(), byPlace: [] },
    chooseName: undefined,
    previous: undefined,
    idiomatic: false,
    naming: undefined,
    topLevel: true,
  };
  const pins = pinsOf(output, source, settings);
  for (const binding of ownNamesToKeep(output, source, pins, settings)) pins.set(binding, OWN_NAME);
  // Only a string that the author wrote may be compared with a function's `.name`.
  const fromSource = { keptKeys: source.keptKeys, wordsInLiterals: () => source.wordsInLiterals() };
  return plan({ ...output, ...fromSource }, safetyOnly, locate, { pins });
}

/**
 * `class A {}` becomes `var A = _createClass(function A() {})`, which clashes where a whole function is one scope.
 * The variable yields, so that `A.name` stays, unless it is a global that other scripts may use.
 */
function ownNamesToKeep(
  output: Resolution,
  source: Resolution,
  pins: Map<Binding, Pin>,
  settings: Settings,
): Iterable<Binding> {
  const { bindings, globals, sourceType } = output;
  const hasGlobals = sourceType === 'script' && ![...COMMONJS_NAMES].some((name) => globals.has(name));
  const asWritten = new Set(source.bindings.map(({ name }) => name));
  const byVariable = new Map<Binding, Binding>();
  for (const binding of bindings) {
    const { scope, name, shadowed: variable } = binding;
    if (scope.kind !== 'own-name' || variable?.scope.frame !== scope.frame || byVariable.has(variable))
      continue;
    const mustStay = pins.has(variable) || variable.pin || (hasGlobals && !variable.scope.parent);
    if (!mustStay && asWritten.has(name) && !settings.rules.objection(name, 'function'))
      byVariable.set(variable, binding);
  }
  return byVariable.values();
}

/** By name, since a transform may make several bindings of one: `class A` becomes a variable and a function. */
function pinsOf(output: Resolution, source: Resolution, settings: Settings): Map<Binding, Pin> {
  const byName = new Map<string, Pin>();
  for (const binding of source.bindings) {
    const pin = binding.meanings & Meaning.Value && pinOf(binding, { settings, resolution: source });
    if (pin && !FOUND_ANEW.has(pin.cause)) byName.set(binding.name, pin);
  }
  const pins = new Map<Binding, Pin>();
  for (const binding of output.bindings) {
    const pin = byName.get(binding.name);
    if (pin) pins.set(binding, pin);
    if (binding.name !== 'gcv') continue;
    const counter = binding.scope.bindings.filter(({ name }) => COVERAGE_NAMES.includes(name));
    if (counter.length === COVERAGE_NAMES.length)
      for (const variable of counter) pins.set(variable, COVERAGE);
  }
  return pins;
}

/** Takes back from the results what the source's plan said too early, and adds what the output's says anew. */
export function mergeResults(results: Results, ofSource: Plan, ofOutput: Plan): Results {
  const quotes = ofSource.quoting !== undefined;
  const outdated = new Set<object>([
    ...ofSource.renames.filter(({ kind }) => QUOTING_KINDS.has(kind)),
    // Without `quote`, a name such as `A.from` is still in the output, though nothing there declares it.
    ...ofSource.diagnostics.filter(
      ({ illegal, cause }) => (quotes && illegal) || cause === 'parameter-property',
    ),
  ]);
  const holding = results.diagnostics.filter((report) => !outdated.has(report));
  const said = new Set(holding.map(({ message }) => message));
  const fresh = ofOutput.diagnostics.filter(
    ({ message, cause }) => cause !== COVERAGE.cause && !said.has(message),
  );
  return {
    renames: [...results.renames.filter((rename) => !outdated.has(rename)), ...ofOutput.renames],
    diagnostics: [...holding, ...fresh],
  };
}

/**
 * A plugin may put one node in two places, as a key and as a variable, or in every file. Names are changed in
 * place, so each such node is replaced by a copy. Only a node from the parser has a `start`. Gives all nodes.
 */
function unshare({ types: t }: Host, program: types.Program): types.Node[] {
  const nodes = new Set<types.Node>([program]);
  const own = (node: types.Node | null | undefined): unknown => {
    if (!node) return node;
    const owned = typeof node.start === 'number' && !nodes.has(node) ? node : { ...node };
    nodes.add(owned);
    return owned;
  };
  for (const node of nodes) {
    const fields = node as unknown as Record<string, unknown>;
    for (const key of t.VISITOR_KEYS[node.type] ?? []) {
      const field = fields[key] as types.Node | types.Node[] | null | undefined;
      if (field) fields[key] = Array.isArray(field) ? field.map(own) : own(field);
    }
  }
  return [...nodes];
}
