import { AlphanameError } from '@alphaname/core';
import { analyze, type Analysis } from '@alphaname/text';
import { compilerFor } from '../components';
import { doubleByteError, doubleByteReadings, looksWestern } from './double-byte';
import { decode, type DecodedText } from './encoding';
import type { SourceFile } from './find';

/** As `decode`, but where the bytes allow several readings, the parser chooses. It throws rather than guess. */
export function decodeSource(bytes: Buffer, file: SourceFile): DecodedText | undefined {
  const decoded = decode(bytes);
  const others = decoded ? doubleByteReadings(decoded) : [];
  if (!decoded || others.length === 0) return decoded;

  const { name } = file;
  const options = { filename: name, compiler: compilerFor(file) };
  const readings = [decoded, ...others];
  const results = readings.map(({ text }) => tryAnalyze(text, options));
  const analyses = results.filter((result): result is Analysis => !(result instanceof AlphanameError));
  const [chosen] = analyses;
  if (!chosen) {
    if (looksWestern(decoded.text)) return decoded;
    const { location, message } = results.at(-1) as AlphanameError;
    throw doubleByteError(name, `it does not parse here (${message.replace(/\.$/, '')})`, location);
  }
  if (new Set(analyses.map(namesIn)).size > 1)
    throw doubleByteError(name, 'as Latin-1 it would be another program');
  const reading = readings[results.indexOf(chosen)]!;
  if (reading.encoding === 'latin1' && !looksWestern(namesIn(chosen)))
    throw doubleByteError(name, 'a name is not ASCII');
  return reading;
}

function tryAnalyze(text: string, options: Analysis['options']): Analysis | AlphanameError {
  try {
    return analyze(text, options);
  } catch (error) {
    if (error instanceof AlphanameError) return error;
    throw error;
  }
}

/** Each name with the number of its uses. A string that ends elsewhere hides some, or shows others. */
function namesIn({ resolution: { bindings, globals } }: Analysis): string {
  return [...bindings, ...globals.values()]
    .map(
      ({ name, occurrences, indirectOccurrences }) =>
        `${name} ${occurrences.length} ${indirectOccurrences.length}`,
    )
    .join();
}
