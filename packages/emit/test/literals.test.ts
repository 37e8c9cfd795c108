import {
  BackEnd,
  comment,
  type Doc,
  newline,
  operand,
  raw,
  render,
  Representations,
  string,
  type Target,
} from '@alphaname/emit';
import { analyze } from '@alphaname/scopes';
import { HOSTILE, isInstalled, runOn } from './support';

interface Language {
  readonly file: string;
  readonly command: string;
  /** With `@` for the statements. */
  readonly frame?: string;
  /** Prints the string at `@`, in UTF-8. */
  readonly print: string;
  /** Its compiler takes seconds to start. */
  readonly slow?: boolean;
}

const node = { file: 'a.js', command: 'node a.js', print: 'process.stdout.write(@);' };
const c = {
  frame: '#include <stdio.h>\nint main(void) {\n@}',
  print: '{ char s[] = @; fwrite(s, 1, sizeof s - 1, stdout); }',
};

const LANGUAGES: Record<string, Language> = {
  javascript: node,
  typescript: node,
  es3: node,
  python: { file: 'a.py', command: 'python3 a.py', print: '__import__("os").write(1, @.encode())' },
  ruby: { file: 'a.rb', command: 'ruby a.rb', print: 'print(@)' },
  lua: { file: 'a.lua', command: 'lua a.lua', print: 'io.write(@)' },
  php: { file: 'a.php', command: 'php a.php', frame: '<?php\n@', print: 'echo @;' },
  ocaml: { file: 'a.ml', command: 'ocaml a.ml', print: 'let () = print_string @' },
  c: { ...c, file: 'a.c', command: 'gcc -std=c11 a.c && ./a.out' },
  cpp: { ...c, file: 'a.cc', command: 'g++ -std=c++14 a.cc && ./a.out' },
  go: {
    file: 'a.go',
    command: 'go run a.go',
    frame: 'package main\nimport "os"\nfunc main() {\n@}',
    print: 'os.Stdout.WriteString(@)',
  },
  rust: { file: 'a.rs', command: 'rustc a.rs && ./a', frame: 'fn main() {\n@}', print: 'print!("{}", @);' },
  java: {
    file: 'A.java',
    command: 'javac A.java && java A',
    frame: 'class A { public static void main(String[] a) throws Exception {\n@System.out.flush(); } }',
    print: 'System.out.write(@.getBytes("UTF-8"));',
  },
  csharp: {
    file: 'a.cs',
    command: 'mcs a.cs && mono a.exe',
    frame: 'class A { static void Main() {\n@} }',
    print:
      'foreach (var b in System.Text.Encoding.UTF8.GetBytes(@)) System.Console.OpenStandardOutput().WriteByte(b);',
  },
  kotlin: {
    file: 'a.kt',
    command: 'kotlinc a.kt -include-runtime -d a.jar && java -jar a.jar',
    frame: 'fun main() {\n@System.out.flush() }',
    print: 'System.out.write(@.toByteArray())',
    slow: true,
  },
};

function filling(template: string, content: Doc): Doc {
  const [before, after] = template.split('@');
  return [raw(before!), content, raw(after!)];
}

for (const [target, { file, command, frame = '@', print, slow }] of Object.entries(LANGUAGES)) {
  const isAlwaysThere = /^(node|python3) /.test(command);
  const runs =
    isAlwaysThere || (isInstalled(command.split(' ')[0]!) && (!slow || process.env.ALPHANAME_SLOW_TESTS));
  (runs ? test : test.skip)(`${target} reads strings back as they were, and comments as comments`, () => {
    const statements = HOSTILE.map((text) => [comment(text), filling(print, string(`${text}|`)), newline]);
    const program = render(filling(frame, statements), { target: target as Target });
    expect(runOn(file, program, command)).toBe(`${HOSTILE.join('|')}|`);
  });

  if (['c', 'cpp', 'go', 'java', 'csharp', 'kotlin'].includes(target)) continue;
  (runs ? test : test.skip)(`${target} runs the function that evaluates a template's arguments`, () => {
    const representations = new Representations();
    representations.declare(target as Target, 'second', { inline: (_first, second) => second });
    const backEnd = new BackEnd(analyze({ type: 'Program', body: [] } as never), {
      target: target as Target,
      representations,
    });
    const call = backEnd.call(
      'second',
      ['a', 'b'].map((text) => ['(', string(text), ')']),
    );
    const program = render(filling(frame, filling(print, operand(call))), { target: target as Target });
    expect(runOn(file, program, command)).toBe('b');
  });
}

test('half of a surrogate pair is escaped where it can be, and refused elsewhere', () => {
  expect(render(string('\ud83d'), { target: 'python' })).toBe('"\\ud83d"');
  expect(() => render(string('\ud83d'), { target: 'rust' })).toThrow('lone surrogate');
});

test("a user's target is written like the one it extends, or as its options say", () => {
  const doc = [string('a'), comment('b\nc')];
  expect(render(doc, { target: { name: 'mine', extends: 'lua' } })).toBe('"a" -- b\n-- c\n');
  expect(render(doc, { quote: (value) => `'${value}'`, comment: (line) => `; ${line}` })).toBe(
    "'a' ; b\n; c\n",
  );
  expect(() => render(doc, { target: { name: 'mine' } })).toThrow("pass the 'quote' option");
});
