// Turns the properties of a CommonJS module's object into exports, which the link treats as it does ES exports.
import { type Alias, type Binding, constantOf, Meaning, type Node, Use } from '@alphaname/scopes/internal';
import type { NamedExport } from './bids';
import type { ExportsObject, Property } from './commonjs';
import { type Export, isAccess, type ValueId } from './model';
import { originOf } from './origin';
import { assignedValueOf, wordOf } from './syntax';
import type { Tracer } from './tracer';

const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;

export function commonJsExportsOf(object: ExportsObject, tracer: Tracer): NamedExport[] {
  return object.properties.map((property) => exportOf(property, object, tracer));
}

function exportOf(property: Property, object: ExportsObject, tracer: Tracer): NamedExport {
  const { receivers } = tracer;
  const { key, form } = property;
  const { text, locate } = tracer.analysis;
  const name = nameOf(key);
  const word = name === key ? wordOf(key, text) : { name: name.name, start: name.start, end: name.end };

  const pin = pinOf(property, name.name, object, text);
  if (pin) tracer.fixedAccess(object.id, name.name, pin === 'shared' ? object.shared! : key, pin);

  const value = assignedValueOf(property.value);
  const isDirect = form !== 'accessor' && form !== 'described';
  const binding = isDirect ? tracer.variables.at(value) : undefined;
  const original = binding ?? standInFor(value, form);
  const entry: Export = {
    word,
    location: locate(name),
    kind: binding?.kind ?? (original.kind === 'import' ? 'const' : original.kind),
    local: form === 'shorthand' ? { word, syntax: 'property', binding: binding?.id } : undefined,
    value: isDirect && word.name !== 'default' ? importPassedOn(property.value, tracer) : undefined,
    receiver: binding ? receivers.ofBinding(binding) : receivers.of(isDirect ? value : undefined),
    origin: isDirect ? originOf(value, tracer) : undefined,
    thisValue: traceThis(property, object, tracer),
  };
  if (binding?.name === word.name && binding.kind !== 'parameter') return { entry, namesake: binding };
  return IDENTIFIER.test(word.name) ? { entry, alias: { exported: name, binding: original } } : { entry };
}

/** For a string, an identifier that spans what is between the quotes. */
function nameOf(key: Node): Node {
  const name = constantOf(key);
  return name === undefined
    ? key
    : ({ type: 'Identifier', name, start: key.start + 1, end: key.end - 1 } as Node);
}

function pinOf(
  { key, form }: Property,
  name: string,
  { shared }: ExportsObject,
  text: string,
): 'shared' | 'special' | 'indexed' | undefined {
  if (shared) return 'shared';
  if (name in Object.prototype || name === 'toJSON') return 'special';
  // Quotes ask for the very spelling, except where there is no other way to write a name.
  const isPlain =
    key.type === 'Identifier' || (form === 'described' && text.slice(key.start + 1, key.end - 1) === name);
  return isPlain ? undefined : 'indexed';
}

/** What a binding of this value would be. Of an import nothing is known, so its spelling decides. */
function standInFor({ type, id }: Node, form: Property['form']): NonNullable<Alias['binding']> {
  const uses = form === 'literal' && !id ? Use.NameFunction : 0;
  const meanings = Meaning.Value;
  if (type === 'ClassExpression') return { kind: 'class', uses, meanings };
  return /Function|Method/.test(type) && form !== 'accessor'
    ? { kind: 'function', uses, meanings }
    : { kind: 'import', uses: 0, meanings };
}

/** A module, or an export of one, as in `exports.sub = require('./sub')`. Anything deeper is left to escape. */
function importPassedOn(node: Node, tracer: Tracer): ValueId | undefined {
  const id = tracer.endingAt(node);
  const value = id === undefined ? undefined : tracer.values[id]!;
  const request = value && isAccess(value) ? tracer.values[value.of]! : value;
  if (!request || isAccess(request) || request.fixed) return undefined;
  tracer.takeUp(node);
  return id;
}

/** A function that is written on the spot has no other name, so its `this` is the object until someone takes it off. */
function traceThis(
  { key, value, form }: Property,
  object: ExportsObject,
  tracer: Tracer,
): ValueId | undefined {
  const { survey } = tracer;
  const isAccessor = form === 'accessor' || form === 'described';
  const functions =
    form === 'described' && value.properties ? value.properties.map((part) => part.value ?? part) : [value];
  const uses = functions.flatMap((node) => survey.thisUses.get(node) ?? []);
  // In a constructor, `this` is the new instance.
  if (uses.length === 0 || (!isAccessor && /^_*\p{Lu}/u.test(nameOf(key).name))) return undefined;

  const assignment = survey.parents.get(value);
  const ownName: Binding | undefined = value.id ? tracer.variables.at(value.id) : undefined;
  const isShared =
    (assignment && survey.parents.get(assignment)?.type !== 'ExpressionStatement') ||
    (ownName?.occurrences.length ?? 0) > 1;
  if (isShared) return undefined;
  // A descriptor's `value` is not told from its getter, and may be taken off.
  if (form === 'described') return void tracer.escape(object.id, uses[0]!, 'this');

  const id = tracer.add({ specifier: '', location: tracer.analysis.locate(value), own: true });
  for (const use of uses) tracer.traceExpression(use, { id });
  return isAccessor ? undefined : id;
}
