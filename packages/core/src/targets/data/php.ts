import { type NameDefinition, type TargetDefinition, words } from '../definition';
import { classes, constants, functions } from './php-library';

const keywords = words(`
    abstract and array as break callable case catch class clone const continue declare default die do echo
    else elseif empty enddeclare endfor endforeach endif endswitch endwhile eval exit extends final finally
    fn for foreach function global goto if implements include include_once instanceof insteadof interface
    isset list match namespace new or print private protected public require require_once return static
    switch throw trait try unset use var while xor yield __CLASS__ __DIR__ __FILE__ __FUNCTION__ __LINE__
    __METHOD__ __NAMESPACE__ __PROPERTY__ __TRAIT__ __halt_compiler`);

// A variable is written after a `$`, so a keyword is a fine name for one.
const variable: NameDefinition = {
  keywords: words('this GLOBALS'),
  builtins: words(`
    _COOKIE _ENV _FILES _GET _POST _REQUEST _SERVER _SESSION argc argv http_response_header`),
};

const type: NameDefinition = {
  keywords: [
    ...keywords,
    ...words(`
    bool false float int iterable mixed never null object parent readonly self string true void`),
  ],
  builtins: [...classes, ...words('binary boolean double integer numeric real resource')],
  caseInsensitive: 'classes',
  convention: 'PascalCase',
};

export const definition: TargetDefinition = {
  name: 'php',
  version: '8.2 to 8.4',
  // All that is not ASCII is legal, but what cannot be seen is left out.
  identifierStart: '[A-Za-z_]|[^\\0-\\x7f\\p{C}\\p{Z}]',
  identifierPart: '\\w|[^\\0-\\x7f\\p{C}\\p{Z}]',
  convention: 'camelCase',
  kinds: {
    variable,
    parameter: variable,
    function: {
      keywords: [...keywords, 'assert', '__autoload'],
      builtins: functions,
      caseInsensitive: 'functions',
    },
    constant: {
      keywords: [...keywords, ...words('false null readonly true')],
      builtins: constants,
      caseInsensitiveKeywords: true,
      convention: 'UPPER_CASE',
    },
    class: type,
    type,
    module: {
      keywords: ['namespace', '__halt_compiler'],
      caseInsensitive: 'namespaces',
      convention: 'PascalCase',
    },
    constructor: {
      memberKeywords: ['class', '__halt_compiler'],
      caseInsensitiveKeywords: true,
      convention: 'PascalCase',
    },
  },
  scoping: { oneScopePerFunction: true },
};
