import { certain, chosen, doubt } from './cause';

export const BINDING_CAUSES = {
  'top-level': chosen("it is a script's global, which 'topLevel: false' pins"),
  'exports-preserved': chosen("it is exported, and exported names change only under 'exports'"),
  'jsx-tag': certain('JSX would take that name for a host element'),
  arguments: certain("it stands in for the function's arguments object"),
  'parameter-property': certain('it is also a property of the class'),
  'enum-member': certain('it is a member of an enum'),
  'namespace-export': certain('it is a member of a namespace'),
  'merged-type-parameter': certain('declarations that merge must spell their type parameters alike'),
  'signature-pattern': certain("TypeScript rejects '{ a: b }' among the parameters of a signature"),
  'jsx-factory': certain('JSX is compiled to code that uses it by this name'),
  commonjs: certain('the CommonJS wrapper defines this name'),
  component: certain("its component's compiler needs this name"),
  'component-script': doubt('a component takes this file for its script, so its template may use the name'),
  'jsx-directive': doubt('it is a JSX directive, whose type is declared under this name'),
  placeholder: doubt('a macro may make its name part of a message, as Lingui does'),
  unused: doubt("it is unused, which its tsconfig allows only if the name starts with '_'"),
  'flow-comment': doubt('a Flow type comment may refer to it'),
  'comment-type': doubt('a comment may use it as a type outside its scope'),
};
