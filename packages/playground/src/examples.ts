import type { State } from './state';

const PLAIN = { language: 'js', target: 'python', style: 'preserve', quote: 'off', naming: 'off' } as const;

export const EXAMPLES: Readonly<Record<string, State>> = {
  Keywords: {
    ...PLAIN,
    source: `export function tabulate(from, to, lambda) {
  const list = [];
  for (let i = from; i < to; i++) {
    const $value = lambda(i);
    list.push({ i, square: $value * $value });
  }
  return { list };
}

// alphaname: keep
const pass = (def, def_) => def ?? def_;
`,
  },
  'Block scopes': {
    ...PLAIN,
    source: `// Python has no block scopes, so the inner x must move.
function area(shape) {
  const x = shape.width;
  if (shape.isRound) {
    const x = shape.radius;
    return Math.PI * x * x;
  }
  return x * shape.height;
}

// A name that is safe never yields to one that is not.
const pick = (def, def_) => def ?? def_;
`,
  },
  'Idiomatic Rust': {
    ...PLAIN,
    target: 'rust',
    style: 'idiomatic',
    language: 'ts',
    source: `interface httpResponse<bodyType> {
  statusCode: number;
  body: bodyType;
}

/** @param rawText The body, as it came. */
function parseJSONBody<T>(rawText: string): httpResponse<T> {
  const statusCode = rawText ? 200 : 204;
  const match = JSON.parse(rawText) as T;
  return { statusCode, body: match };
}
`,
  },
  'JSX and Go': {
    ...PLAIN,
    target: 'go',
    language: 'tsx',
    source: `import { select, type Option } from './options';

export function Picker({ type, range }: { type: string; range: Option[] }) {
  const func = (option: Option) => select(type, option);
  return <ul>{range.map((chan) => <li onClick={() => func(chan)}>{chan.label}</li>)}</ul>;
}
`,
  },
  'Quoted keys': {
    ...PLAIN,
    quote: 'on',
    source: `// A key of JSON cannot be renamed, but can be a string.
function reply(mail) {
  const { from } = mail;
  log(Array.from(mail.cc));
  return { from: mail.to, to: from };
}
`,
  },
  'Naming rules': {
    ...PLAIN,
    language: 'ts',
    target: 'typescript',
    naming: 'example',
    source: `const maxRetries = 3;

interface retry_state {
  attempts: number;
}

function Should_retry(last_state: retry_state) {
  const attempts_left = maxRetries - last_state.attempts;
  return { attempts_left };
}
`,
  },
  'Requests and pins': {
    ...PLAIN,
    source: `// alphaname: python=decay_rate
const lambda = 0.5;
const decay = (from, time) => from * Math.exp(-lambda * time);

function configure(global, settings) {
  // Inside 'with', a name may mean a property.
  with (settings) return global;
}
`,
  },
};
