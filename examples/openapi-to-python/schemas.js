// Reads OpenAPI's schemas. Nothing here knows which names are legal.
const { UniqueNames } = require('alphaname/core');

const SCALARS = { string: 'str', integer: 'int', number: 'float', boolean: 'bool', null: 'None' };

/** The names that a type may use, apart from those of classes. */
const TYPE_NAMES = [...Object.values(SCALARS), 'date', 'list', 'dict', 'Any'];

/** Finds the schemas that need a class. One that stands inside another is called by its path: `pet.status`. */
function readSchemas(api) {
  const classes = new Map();
  const sources = new Map();

  function resolve(schema) {
    if (!schema.$ref) return schema;
    const steps = schema.$ref
      .split('/')
      .map((step) => decodeURIComponent(step).replace(/~1/g, '/').replace(/~0/g, '~'));
    const found = steps.shift() === '#' && steps.reduce((object, step) => object?.[step], api);
    if (!found) throw new Error(`${schema.$ref} is not in this file.`);
    return resolve(found);
  }
  const partsOf = (schema) => [schema, ...(schema.allOf ?? []).map(resolve).flatMap(partsOf)];
  const choicesOf = (schema) =>
    schema.oneOf ?? schema.anyOf ?? (schema.allOf?.length === 1 ? schema.allOf : []);

  function shapeOf(schema) {
    const values = schema.enum?.filter((value) => value !== null) ?? [];
    if (values.length > 0 && values.every((value) => typeof value === 'string')) return { values };
    if (!schema.properties && choicesOf(schema).length > 0) return undefined;
    const parts = partsOf(schema);
    const properties = new Map(parts.flatMap((part) => Object.entries(part.properties ?? {})));
    const required = new Set(parts.flatMap((part) => part.required ?? []));
    return properties.size > 0 ? { properties, required } : undefined;
  }

  // A queue, so that a schema gets its own name before another can reach it by a path.
  const queue = Object.entries(api.components?.schemas ?? {}).filter(([, schema]) => !schema.$ref);
  const paths = new UniqueNames();
  for (const [path, given] of queue) {
    const schema = resolve(given);
    if (typeof schema !== 'object' || sources.has(schema)) continue;
    const source = paths.create(path);
    const shape = shapeOf(schema);
    sources.set(schema, source);
    if (shape) classes.set(source, shape);
    const inner = shape
      ? (shape.properties ?? [])
      : [
          ['item', schema.items],
          ['value', schema.additionalProperties],
          ...choicesOf(schema).map((choice, index) => [index + 1, choice]),
        ];
    for (const [key, part] of inner) if (part) queue.push([`${source}.${key}`, part]);
  }

  /** The alternatives of a schema's type, in Python. */
  function typesOf(given, nameOf, around = []) {
    const schema = resolve(given ?? true);
    // Only a class can hold itself.
    if (typeof schema !== 'object' || around.includes(schema)) return ['Any'];
    const inner = (part) => typesOf(part, nameOf, [...around, schema]);
    const plain = (type) => {
      if (type === 'array') return `list[${union(inner(schema.items))}]`;
      if (type === 'object') return `dict[str, ${union(inner(schema.additionalProperties))}]`;
      return type === 'string' && schema.format === 'date' ? 'date' : (SCALARS[type] ?? 'Any');
    };
    const source = sources.get(schema);
    const named = classes.has(source) ? [nameOf(source)] : choicesOf(schema).flatMap(inner);
    const listed = [schema.type].flat();
    const isNullable = schema.nullable || listed.includes('null') || schema.enum?.includes(null);
    return [...(named.length > 0 ? named : listed.map(plain)), ...(isNullable ? ['None'] : [])];
  }

  return { classes, typesOf };
}

const union = (types) => [...new Set(types)].join(' | ');

module.exports = { readSchemas, TYPE_NAMES, union };
