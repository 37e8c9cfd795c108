import { type NameDefinition, type TargetDefinition, words } from '../definition';

const type: NameDefinition = { builtins: words('dynamic suspend'), convention: 'PascalCase' };

export const definition: TargetDefinition = {
  name: 'kotlin',
  version: '1.3 to 2.2',
  // Soft keywords and modifiers, such as `data` and `open`, are legal names. Early compilers reserve `yield`.
  keywords: words(`
    as break class continue do else false for fun if in interface is null object package return super this
    throw true try typealias typeof val var when while yield`),
  builtins: words(`
    java kotlin Any Array Boolean Byte Char CharSequence Collection Comparable Double Enum Error Exception
    Float Function Int Iterable Iterator List Long Map MutableList MutableMap MutableSet Nothing Number Pair
    Sequence Set Short String Throwable Triple Unit`),
  reservedPatterns: ['^_+$'],
  identifierStart: '[\\p{L}_]',
  identifierPart: '[\\p{L}\\p{Nd}_]',
  unicodeVersion: 6,
  convention: 'camelCase',
  kinds: {
    function: {
      // On the JVM, they would override the final methods of `Object`.
      memberKeywords: words('notify notifyAll wait'),
      builtins: words(`
    TODO arrayOf assert check emptyList equals error hashCode lazy listOf main mapOf print println notify notifyAll wait repeat
    require run setOf suspend toString with`),
    },
    constant: { convention: 'UPPER_CASE' },
    constructor: {
      memberKeywords: words('name ordinal'),
      builtins: words('entries init constructor'),
      convention: 'UPPER_CASE',
    },
    module: { convention: 'snake_case' },
    class: type,
    type,
  },
};
