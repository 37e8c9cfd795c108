// Judges a rename for Python with none of alphaname's code or data: eslint-scope resolves, python3 knows the words.
import { execFileSync } from 'node:child_process';
import { parse } from 'acorn';
import { analyze, type Reference, type Scope, type Variable } from 'eslint-scope';

const FIND_UNSAFE = `
import builtins, json, keyword, sys, unicodedata
taken = {*keyword.kwlist, *dir(builtins), 'self', 'cls'}
def unsafe(name):
    name = unicodedata.normalize('NFKC', name)
    return not name.isidentifier() or name in taken or name.startswith('__')
json.dump([name for name in json.load(sys.stdin) if unsafe(name)], sys.stdout)`;

export interface Audit {
  /** Bindings whose names Python does not allow, or has a use for. */
  unsafe: string[];
  /** Identifiers that no longer mean what they did. */
  rebound: string[];
  /** Bindings that would merge with or hide another, were blocks hoisted to their function. */
  merged: string[];
  /** Renamed bindings that could have kept their names. */
  needless: string[];
}

/** Both texts are CommonJS, so their identifiers correspond one to one. */
export function auditForPython(beforeText: string, afterText: string): Audit {
  const [before, after] = [new Program(beforeText), new Program(afterText)];
  expect(after.identifiers.length).toBe(before.identifiers.length);

  const input = JSON.stringify([
    ...new Set([...before.variables, ...after.variables].map(({ name }) => name)),
  ]);
  const unsafe = new Set<string>(
    JSON.parse(execFileSync('python3', ['-X', 'utf8', '-c', FIND_UNSAFE], { input, encoding: 'utf8' })),
  );

  const oldName = (variable: Variable): string => before.identifiers[after.indexOf(variable)]!.name;
  const needsNewName = (variable: Variable): boolean =>
    unsafe.has(oldName(variable)) || after.clashesWhenHoisted(variable, oldName(variable));
  const where = (test: (variable: Variable) => boolean): string[] =>
    after.variables.filter(test).map(({ name }) => name);
  return {
    unsafe: where(({ name }) => unsafe.has(name)),
    rebound: after.identifiers
      .filter((_, i) => after.meaningAt(i) !== before.meaningAt(i))
      .map(({ name }) => name),
    merged: where((variable) => after.clashesWhenHoisted(variable, variable.name)),
    needless: where((variable) => variable.name !== oldName(variable) && !needsNewName(variable)),
  };
}

type Identifier = Reference['identifier'];

class Program {
  readonly variables: Variable[] = [];
  /** Declarations and references, in source order. */
  readonly identifiers: Identifier[];
  readonly #variableOf = new Map<Identifier, Variable | undefined>();
  readonly #indexes: Map<Identifier, number>;
  readonly #captured = new Set<Variable>();
  /** Each function's variables, with those of its blocks, by name. */
  readonly #hoisted = new Map<Scope, Map<string, Variable[]>>();

  constructor(text: string) {
    const ast = parse(text, { ecmaVersion: 'latest', ranges: true, allowReturnOutsideFunction: true });
    const { scopes } = analyze(ast as Parameters<typeof analyze>[0], {
      ecmaVersion: 2025,
      sourceType: 'commonjs',
    });
    for (const variable of scopes.flatMap(({ variables }) => variables)) this.#declare(variable);
    for (const reference of scopes.flatMap(({ references }) => references)) this.#refer(reference);
    this.identifiers = [...this.#variableOf.keys()].sort((a, b) => a.range![0] - b.range![0]);
    this.#indexes = new Map(this.identifiers.map((identifier, index) => [identifier, index]));
  }

  indexOf({ identifiers }: Variable): number {
    return this.#indexes.get(identifiers[0]!)!;
  }

  /** The place of the declaration, or the name of the global. */
  meaningAt(index: number): number | string {
    const identifier = this.identifiers[index]!;
    const variable = this.#variableOf.get(identifier);
    return variable ? this.indexOf(variable) : identifier.name;
  }

  /** Whether, under this name and with one scope a function, any reference could get the wrong variable. */
  clashesWhenHoisted(variable: Variable, name: string): boolean {
    const home = variable.scope.variableScope;
    const namesakes = this.#hoisted.get(home)!.get(pythonName(name)) ?? [];
    return (
      namesakes.some((other) => other !== variable && !this.#canShare(variable, other)) ||
      home.through.some(({ identifier }) => pythonName(identifier.name) === pythonName(name))
    );
  }

  /** Two variables can take turns in one slot if they are never alive together. */
  #canShare(a: Variable, b: Variable): boolean {
    const areNested = encloses(a.scope, b.scope) || encloses(b.scope, a.scope);
    return !areNested && !this.#captured.has(a) && !this.#captured.has(b);
  }

  #declare(variable: Variable): void {
    const [first] = variable.identifiers;
    // `arguments` has no declaration, and a class declaration is listed again inside its class.
    if (!first || this.#variableOf.has(first)) return;
    this.variables.push(variable);
    for (const identifier of variable.identifiers) this.#variableOf.set(identifier, variable);

    const home = variable.scope.variableScope;
    const byName = this.#hoisted.get(home) ?? new Map<string, Variable[]>();
    const name = pythonName(variable.name);
    this.#hoisted.set(home, byName.set(name, [...(byName.get(name) ?? []), variable]));
  }

  #refer({ identifier, resolved, from }: Reference): void {
    const variable = resolved ? this.#variableOf.get(resolved.identifiers[0]!) : undefined;
    this.#variableOf.set(identifier, variable);
    if (variable && from.variableScope !== variable.scope.variableScope) this.#captured.add(variable);
  }
}

const pythonName = (name: string): string => name.normalize('NFKC');

function encloses(outer: Scope, inner: Scope | null): boolean {
  return inner !== null && (inner === outer || encloses(outer, inner.upper));
}
