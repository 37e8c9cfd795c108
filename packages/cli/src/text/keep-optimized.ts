import { keepSpecimensOf } from '@alphaname/core/internal';
import { checkOptions, plan } from '@alphaname/scopes/internal';
import { analyze } from './analyze';
import { scanNesting } from './nesting/scan';

/** Before it has read this much, V8 has optimised nothing that it could lose. */
const CHARACTERS_WORTH_A_SAMPLE = 100_000;

const SAMPLE =
  '/** @param {T} def */ function f(def, $) { let a, def_; { let a; } return use(def, { from: a }); }';

let charactersRead = 0;

/** Runs each phase once on a tiny program, whose objects are then kept. Core's specimens.ts says why. */
export function keepCodeOptimized(text: string): void {
  charactersRead += text.length;
  if (charactersRead < CHARACTERS_WORTH_A_SAMPLE) return;
  keepSpecimensOf(() => {
    scanNesting(SAMPLE, 'js');
    const { resolution, locate } = analyze(SAMPLE);
    plan(resolution, checkOptions({ target: 'python' }), locate);
  });
}
