/**
 * For each scoping rule, JavaScript in which an inner `v` (line 3) meets an outer one (line 2).
 * A language that has the rule gives the same program as a function of the two names.
 */
const sources = {
  oneScopePerFunction: ['function f() {', 'let v = 1;', '{ let v = 2; use(v); }', 'return v; }'],
  noShadowedLocals: ['function f() {', 'let v = 1;', '{ let v = 2; use(v); }', 'return v; }'],
  noShadowingInLambdas: ['function f() {', 'let v = 1;', 'use((v) => v);', 'return v; }'],
  noShadowingInClosures: ['function f() {', 'let v = 1;', 'use(() => { let v = 2; });', 'return v; }'],
  noRedeclaredParameters: ['function f(', 'v) {', 'function v() {}', 'return v; }'],
  noRedeclaredLoopVariables: ['function f() {', 'for (let v = 0; v < 1; v++) {', 'let v = 2; use(v);', '} }'],
};

const originalNames = ['v', 'v'];

/** The outer and the inner name, as the planner chooses them. */
function plannedNames(target, rule) {
  const { renameSource } = require('alphaname');
  const { renames } = renameSource(sources[rule].join('\n'), { filename: 'scoping.js', target });
  return [2, 3].map((line) => renames.find(({ location }) => location.line === line)?.to ?? 'v');
}

module.exports = { originalNames, plannedNames };
