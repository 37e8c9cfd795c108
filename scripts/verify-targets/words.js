const { forKind, nameKinds, resolveTargets, targetNames } = require('@alphaname/core/internal');
const awkward = require('../../packages/core/test/fixtures/awkward-strings.json');

const listed = resolveTargets(targetNames)
  .flatMap((target) => nameKinds.map((kind) => forKind(target, kind)))
  .flatMap(({ keywords = [], builtins = [] }) => [...keywords, ...builtins]);

/** Every target's keywords and builtins, and the awkward strings. */
const words = [...new Set([...awkward, ...listed])];

/** Between them, these strings hold every character that is in an identifier of any kind, and every symbol. */
function alphabetStrings() {
  const characters = Array.from({ length: 0x110000 }, (_, code) => String.fromCodePoint(code));
  const wanted = characters.filter((character) => /[\p{L}\p{M}\p{N}\p{P}\p{S}\p{Z}\p{Cf}]/u.test(character));
  return chunks(wanted, 100).map((chunk) => chunk.join(''));
}

function chunks(items, size) {
  const result = [];
  for (let start = 0; start < items.length; start += size) result.push(items.slice(start, start + size));
  return result;
}

module.exports = { chunks, everyCharacter: alphabetStrings(), words };
