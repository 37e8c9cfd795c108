import type { NameKind } from '@alphaname/core';
import { Casing, compileRules, nameKinds, targetNames } from '@alphaname/core/internal';
import fc from 'fast-check';
import { awkwardStrings, seeded } from './support';

const examples: [string, NameKind, string][] = [
  [
    'python',
    'function',
    `parseHTMLString:parse_html_string utf8Decode:utf8_decode XMLHttpRequest:xml_http_request getURLs:get_urls
     userID:user_id isIPv6:is_ipv6 base64URL:base64_url vec3D:vec3d isNaN:is_nan getX:get_x _fooBar:_foo_bar
     MAX_SIZE:MAX_SIZE größeWert:größe_wert fooBar$:foo_bar_ foo_bar_:foo_bar_ x___Foo:x___Foo foo___0:foo___0`,
  ],
  [
    'python',
    'class',
    'http_server:HttpServer HTMLParser:HTMLParser _node:_Node T:T Foo_:Foo_ Foo___0:Foo___0',
  ],
  [
    'java',
    'variable',
    'foo_bar:fooBar HTML_parser:htmlParser v1_2:v1_2 fooBar_:fooBar_ $foo_bar:$fooBar MAX:MAX',
  ],
  ['rust', 'constant', 'maxSize:MAX_SIZE'],
  ['csharp', 'function', 'get_value:GetValue'],
  ['java,python', 'variable', 'foo_bar:fooBar'],
];

test.each(examples)('%s writes a %s as a person would', (target, kind, pairs) => {
  const rules = compileRules({ target });
  const expected = pairs.split(/\s+/).map((pair) => pair.split(':'));
  expect(expected.map(([name]) => [name, rules.idiomatic(name, kind)])).toEqual(expected);
});

const acronyms = ['GraphQL', 'ID', 'API', 'URL', 'macOS', 'OAuth2'];

test.each([
  ['_parseHTML5-file.name', 'parse HTML5 file name'],
  ['useGraphQLAPI', 'use GraphQL API'],
  ['graphQLSchema', 'graphQL Schema'],
  ['MYGraphQLError', 'MY GraphQL Error'],
  ['APIURLs', 'API URLs'],
  ['VALID_IDENTITY', 'VALID IDENTITY'],
  ['isMacOS', 'is MacOS'],
  ['paragraphQL', 'paragraph QL'],
  ['$', ''],
])('the words of %s are %s', (name, expected) => {
  const words = new Casing(acronyms).words(name);
  expect(words.map(({ text }) => text).join(' ')).toBe(expected);
  expect(words.filter(({ text, start }) => !name.startsWith(text, start))).toEqual([]);
});

test.each<[string, NameKind, string]>([
  ['python', 'function', 'useGraphQL:use_graphql getAPIURL:get_api_url isMacOS:is_macos'],
  ['python', 'class', 'graphql_error:GraphQLError ApiKey:APIKey oauth2_token:OAuth2Token Idle:Idle'],
  ['go', 'variable', 'user_id:userID userId:userID GraphQLClient:graphqlClient id:id api_url:apiURL'],
])('%s keeps an acronym whole in a %s', (target, kind, pairs) => {
  const rules = compileRules({ target, acronyms });
  for (const [name, styled] of pairs.split(' ').map((pair) => pair.split(':')))
    expect([name, styled].map((one) => rules.idiomatic(one, kind))).toEqual([styled, styled]);
});

const pieces = [
  'foo',
  'Bar',
  'HTML',
  'x',
  'X',
  's',
  'v',
  'NaN',
  '_',
  '_',
  '__',
  '$',
  '2',
  '64',
  'é',
  'É',
  'ß',
  'İ',
  'ℂ',
  '𝑥',
  'ª',
  '名',
  'x_',
  'if',
];
const names = [
  ...awkwardStrings,
  ...fc.sample(fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 6 }), seeded(600)),
];

test.each([...targetNames, 'python,cpp', 'java,ocaml', 'go,ruby'])(
  'a second run changes nothing in %s',
  (target) => {
    const rules = compileRules({ target });
    const changed = nameKinds.flatMap((kind) =>
      names.flatMap((name) => {
        const styled = rules.idiomatic(name, kind);
        const stem = rules.stem(styled, kind);
        const numbered = [0, 1, 2, 10].map((index) => rules.candidate(stem, index, kind));
        const given = [...numbered, `${numbered[0]}___0`].filter((result) => !rules.objection(result, kind));
        return [styled, ...given]
          .filter((result) => rules.idiomatic(result, kind) !== result)
          .map((result) => `${kind} ${name}: ${result}, then ${rules.idiomatic(result, kind)}`);
      }),
    );
    expect(changed).toEqual([]);
  },
);
