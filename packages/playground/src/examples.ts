import type { State } from './state';

export const EXAMPLES: Readonly<Record<string, State>> = {
  Keywords: {
    target: 'python',
    style: 'preserve',
    language: 'js',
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
    target: 'python',
    style: 'preserve',
    language: 'js',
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
    target: 'go',
    style: 'preserve',
    language: 'tsx',
    source: `import { select, type Option } from './options';

export function Picker({ type, range }: { type: string; range: Option[] }) {
  const func = (option: Option) => select(type, option);
  return <ul>{range.map((chan) => <li onClick={() => func(chan)}>{chan.label}</li>)}</ul>;
}
`,
  },
  'Requests and pins': {
    target: 'python',
    style: 'preserve',
    language: 'js',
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
