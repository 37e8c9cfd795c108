// Calls that load a module, or name one.
import type { Node } from '@alphaname/scopes/internal';
import type { Obstacle, Request } from './model';
import { calleeName, constantOf, specifierOf } from './syntax';
import type { Tracer } from './tracer';

const REQUIRE = /^((module\.)?require|__non_webpack_require__)$/;
const MOCK = /^(jest|vi|mock)\.(\w*[mM]ock\w*|\w+Actual|module)$/;
const GLOB = /^import\.meta\.glob(Eager)?$/;
const FOLDER_LOADER = /^(require\.context|import\.meta\.webpackContext)$/;
/** These take a module's path and give a path. */
const PATH_FUNCTION = /(^|\.)(resolve|join)$/;
const RELATIVE_FILE = /^\.\.?\/.*[^./]$/;

export function traceDynamicImport(node: Node, source: Node, tracer: Tracer): void {
  const id = tracer.add({
    specifier: specifierOf(source),
    location: tracer.analysis.locate(source),
    awaited: true,
  });
  tracer.traceExpression(node, { id, promised: true });
}

export function traceCall(call: Node, tracer: Tracer): void {
  const argument = call.arguments[0]!;
  const name = calleeName(call);
  const constant = constantOf(argument);
  const reach = (specifier: Request['specifier'], obstacle: Obstacle): void => {
    const location = tracer.analysis.locate(argument);
    const mayBeData = obstacle === 'string';
    tracer.add({ specifier, location, tentative: true, mayBeData, escape: { obstacle, location } });
  };

  if (name === 'import') {
    traceDynamicImport(call, argument, tracer);
  } else if (REQUIRE.test(name)) {
    reach(specifierOf(argument), 'require');
  } else if (GLOB.test(name)) {
    for (const glob of argument.elements ?? [argument]) {
      const pattern = (glob && constantOf(glob)) ?? '*';
      if (!pattern.startsWith('!')) reach(fixedPartsOf(pattern), 'computed');
    }
  } else if (FOLDER_LOADER.test(name)) {
    reach({ prefix: constant?.replace(/\/?$/, '/') ?? '', suffix: '' }, 'computed');
  } else if (constant && (MOCK.test(name) || (RELATIVE_FILE.test(constant) && !PATH_FUNCTION.test(name)))) {
    // Loaders go by many names: `proxyquire`, `esmock`, whatever `createRequire` gave.
    reach(constant, 'string');
  }
}

function fixedPartsOf(glob: string): Request['specifier'] {
  const parts = glob.split(/[*?[\]{}()|]|[+@!](?=\()/);
  return parts.length === 1 ? glob : { prefix: parts[0]!, suffix: parts.at(-1)! };
}
