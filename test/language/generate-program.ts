// Seeded programs that are dense in shadowing. Each logs what its names mean, and always ends.
import fc from 'fast-check';

/** Few names, so that they meet: safe ones, Python's own, and the ones that a rename would pick. */
const NAMES = ['a', 'b', 'def', 'def_', 'def2', 'len', 'v', 'v_', 'A'];

export const GLOBALS = Object.fromEntries(NAMES.map((name) => [name, `global ${name}`]));

const name = fc.constantFrom(...NAMES);
const join = (parts) => parts.join(' ');

/** A template whose holes are arbitraries. */
function code(strings, ...holes) {
  return fc.tuple(...holes).map((parts) => String.raw({ raw: strings }, ...parts));
}

/** `dynamic` adds `with` and direct `eval`, which pin much of what is around them. */
export function programs({ dynamic = false } = {}) {
  const constant = fc.nat(999).map(String);
  const { block } = fc.letrec((tie) => {
    const [value, block, statement, pattern] = ['value', 'block', 'statement', 'pattern'].map((rule) =>
      tie(rule),
    );
    const depth = { depthIdentifier: 'program', maxDepth: 4, depthSize: 'xlarge' } as const;
    const keyword = fc.constantFrom('let', 'const', 'var');
    const parameters = fc.array(fc.oneof(name, code`${pattern} = ${value}`), { maxLength: 2 }).map(String);

    const simpleStatement = fc.oneof(
      code`see(() => ${name});`,
      code`try { log(${name}); } catch { log('dead'); }`,
      code`later(() => ${name});`,
      code`try { ${name} = ${constant}; } catch { log('fixed'); }`,
      code`see(() => Object.entries({ ${name} }).flat().map(show));`,
      code`try { ({ ${name} = ${constant} } = {}); } catch { log('fixed'); }`,
      code`${keyword} ${name} = ${constant};`,
      code`var ${name};`,
      ...(dynamic
        ? [code`see(() => eval('${name}'));`, code`try { eval('var ${name} = 7'); } catch { log('clash'); }`]
        : []),
    );

    const compoundStatement = fc.oneof(
      code`{ ${block} }`,
      code`${keyword} ${pattern} = ${value};`,
      fc
        .tuple(name, parameters, block, constant)
        .map(
          ([id, list, body, tag]) =>
            `function ${id}(${list}) { if (spent()) return; log(${tag}); ${body} } call(() => ${id});`,
        ),
      code`if (true) function ${name}() { log(${constant}); }`,
      code`call(() => ${name});`,
      code`call(() => function ${name}(${parameters}) { if (spent()) return; ${block} });`,
      code`call(() => (${parameters}) => { ${block} });`,
      code`for (${keyword} ${name} of [${value}, 2]) { ${block} }`,
      code`try { throw ${constant}; } catch (${pattern}) { ${block} }`,
      code`switch (${value}) { default: ${block} }`,
      code`class ${name} { static { ${block} } }`,
      code`call(() => new (class ${name} { f = log(${value}); [${value}]() {} m(${parameters}) { ${block} } })().m);`,
      code`try { ${statement} } catch { log('threw'); }`,
      ...(dynamic ? [code`with ({ ${name}: 'property' }) { ${block} }`] : []),
    );

    return {
      value: fc.oneof(constant, constant, code`peek(() => ${name})`, code`later(() => ${name})`),
      pattern: fc.oneof(name, name, code`{ ${name} = ${value} }`, code`{ length: ${name}, ${name} }`),
      statement: fc.oneof(depth, simpleStatement, compoundStatement, compoundStatement),
      block: fc.array(statement, { minLength: 1, maxLength: 4, depthIdentifier: 'program' }).map(join),
    };
  });
  return code`(function () { ${block} ${block} })();`;
}

/** What the programs call. It is not renamed, and reads nothing that a rename may change, such as `.name`. */
export const RUNTIME = `
  const trace = [];
  const pending = [];
  let fuel = 60;
  const show = (value) => (typeof value === 'function' ? 'function ' + identify(value) : String(value));
  const identify = (fn) => (known.includes(fn) ? known.indexOf(fn) : known.push(fn) - 1);
  const known = [];
  const log = (value) => void trace.push(show(value));
  const peek = (read) => { try { return show(read()); } catch { return 'dead'; } };
  const see = (read) => log(peek(read));
  const later = (read) => pending.push(read);
  const spent = () => fuel-- <= 0;
  const call = (get) => { try { if (!spent()) get()(); } catch { log('no call'); } };
  const finish = () => (pending.forEach(see), trace.join('|'));
`;
