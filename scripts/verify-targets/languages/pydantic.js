const { oneByOne, wordsFrom } = require('../compilers');
const { each } = require('../templates');
const python = require('./python');

const PUBLIC_ATTRIBUTES = `from pydantic import BaseModel as B
print(*(name for name in dir(B) + dir(type(B)) if name[0] != '_'))`;

module.exports = {
  ...python,
  compiler: 'pydantic',
  // Version 1 has no TypeAdapter, and counts as missing.
  versionCommand: ['python3', '-c', 'from pydantic import TypeAdapter, VERSION; print(VERSION)'],
  debianPackage: 'python3-pydantic',
  compile: oneByOne('python3', () => ['-W', 'error']),
  predefined: (folder) => ({ field: wordsFrom(folder, ['python3', '-c', PUBLIC_ATTRIBUTES]) }),
  patternSamples: {
    constructor: [...python.patternSamples.constructor, '_Zq__x'],
    field: ['_links', 'model_dump_size', 'model_validate_id'],
  },
  kinds: {
    ...python.kinds,
    // The fields may hide any builtin, so the type has a name of its own.
    field: (names) => `import pydantic as zq
Zq = int
class ZqModel(zq.BaseModel):
${each(names, (n, i) => `    ${n}: Zq = zq.Field(alias='key ${i}')`)}
data = {f'key {i}': i for i in range(${names.length})}
model = ZqModel.model_validate(data)
assert model.model_dump(by_alias=True) == data
${each(names, (n, i) => `assert model.${n} == ${i}`)}`,
  },
};
