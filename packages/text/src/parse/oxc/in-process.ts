import type * as Oxc from 'oxc-parser' with { 'resolution-mode': 'import' };
import { parseWithBabel } from '../babel';
import { asNode, type Attempt, type Grammar, isParsed, isStackOverflow, type Refusal } from '../grammar';
import { parseSync } from './load';

/** Raw transfer is several times as fast as JSON, but takes as long to set up as JSON takes for this much text. */
const CHARACTERS_WORTH_RAW_TRANSFER = 40_000;

let charactersParsed = 0;
let rawTransferWorks = true;

export function parseWithOxc(text: string, grammar: Grammar): Attempt {
  const result = run(text, grammar, false);
  const error = result.errors.find(isError);
  if (error) return refusalOf(error);
  const { program, comments } = result;
  return {
    grammar,
    checkedDeclarations: false,
    program: asNode(program),
    comments,
    isModule: program.sourceType === 'module',
  };
}

/**
 * Parses the text again with oxc's checks of scopes, which cost too much to ask for every time.
 * Each parser finds some redeclarations that are none, so Babel must object too.
 */
export function findRedeclaration(text: string, grammar: Grammar): Refusal | undefined {
  const result = run(text, grammar, true);
  const error = result.errors.find(({ message }) => /^Identifier .* already been declared/.test(message));
  return error && !isParsed(parseWithBabel(text, grammar, 'decorators-legacy'))
    ? refusalOf(error)
    : undefined;
}

function run(text: string, grammar: Grammar, showSemanticErrors: boolean): Oxc.ParseResult {
  const options: Oxc.ParserOptions = {
    lang: grammar.language === 'js' ? 'jsx' : grammar.language,
    sourceType: grammar.sourceType ?? 'unambiguous',
    preserveParens: false,
    showSemanticErrors,
  };
  charactersParsed += text.length;
  if (rawTransferWorks && charactersParsed > CHARACTERS_WORTH_RAW_TRANSFER) {
    try {
      return parseSync(text, { rawTransfer: true, ...options });
    } catch (error) {
      // It recurses on the JavaScript stack, and needs gigabytes of address space on a 64-bit machine.
      rawTransferWorks = isStackOverflow(error);
    }
  }
  return parseSync(text, options);
}

function isError({ severity }: Oxc.OxcError): boolean {
  return (severity as string) === 'Error';
}

/** Where an error has several labels, the last in the text is where the program went wrong. */
function refusalOf({ message, labels }: Oxc.OxcError): Refusal {
  const places = labels.toSorted((a, b) => a.start - b.start);
  const offset = places.pop()?.start ?? 0;
  const related = places.map((label) => ({ message: label.message ?? 'see here', offset: label.start }));
  return { message, offset, related };
}
