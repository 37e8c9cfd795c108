// Reduces a module to what it exports and what it uses of others, so that the link needs no AST.
//
//   const { a } = require('./x');   values:  0 the request './x', 1 the access of `a` on 0
//   exports.b = a;                  exports: `b`, which passes on value 1
import { draft, loadersIn, type Settings } from '@alphaname/scopes/internal';
import type { Analysis } from '@alphaname/text';
import { withBids } from './bids';
import { CallTracer } from './calls';
import { traceExportsObject } from './commonjs';
import { commonJsExportsOf } from './commonjs-exports';
import { traceDocComments } from './doc-comments';
import { namedExportsOf } from './exports';
import { summarizeJsx } from './jsx';
import type { Export, Summary } from './model';
import { StatementReader } from './statements';
import { survey } from './survey';
import { Tracer } from './tracer';

/** A module that is only read gets no settings. */
export function summarize(analysis: Analysis, settings?: Settings): Summary {
  const { program, resolution, locate, component } = analysis;
  const surveyed = survey(program);
  const bidding = settings && { settings, draft: draft(resolution, settings, locate) };
  const tracer = new Tracer(analysis, surveyed, bidding?.draft);
  const calls = new CallTracer(tracer, loadersIn(resolution, settings?.conventions));
  const reader = new StatementReader(tracer, calls);
  for (const node of surveyed.moduleSyntax) reader.read(node);
  calls.traceOtherModules();

  const object = traceExportsObject(tracer, reader.exportAssignment);
  const named = [...namedExportsOf(reader, tracer), ...(object ? commonJsExportsOf(object, tracer) : [])];
  traceDocComments(tracer, object);
  tracer.finish();

  const { exports, matchedRequests } = withBids(named, tracer, bidding);
  const isCommonJs = object && (object.isUsed || resolution.sourceType !== 'module');
  const isProp = ({ word }: Export): boolean => component?.exportsFromInstance(word.start) ?? false;
  const { keys, usesThisWhole } = tracer.receivers;
  return {
    values: tracer.values,
    exports: [...exports.filter((entry) => !isProp(entry)), ...reader.defaults],
    props: exports.filter(isProp),
    stars: [...reader.stars, ...(object?.stars ?? [])],
    opaque: reader.opaque ?? (object && tracer.values[object.id]!.escape?.location),
    commonJs: isCommonJs ? { data: object.data && locate(object.data) } : undefined,
    jsx: summarizeJsx(surveyed.element, analysis),
    readFromThis: new Map([...keys].map(([name, key]) => [name, locate(key)])),
    usesThisWhole,
    methodsUsingThis: surveyed.methodsUsingThis,
    loosePaths: calls.loosePaths(),
    names: bidding?.draft.names ?? new Set(),
    matchedRequests,
  };
}
