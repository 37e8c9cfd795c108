// The built page in real Chromium, opened from a file. ALPHANAME_CHROMIUM names the browser, if it is not on the PATH.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { renameSource } from '@alphaname/text';
import { EXAMPLES } from '../src/examples';
import { optionsOf } from '../src/state';

const PAGE = pathToFileURL(join(__dirname, '../dist/index.html')).href;

function findChromium(): string {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const path = process.env.ALPHANAME_CHROMIUM ?? onPath.find(existsSync);
  if (!path) throw new Error('Chromium is not on the PATH. Install it, or set ALPHANAME_CHROMIUM.');
  return path;
}

let browser: Browser;
let page: Page;
/** Requests, dialogs and errors, of which there must be none. */
let incidents: string[];

beforeAll(async () => {
  execFileSync(process.execPath, [join(__dirname, '../build.js')]);
  browser = await chromium.launch({ executablePath: findChromium() });
});
afterAll(() => browser.close());
afterEach(async () => {
  await page.context().close();
  expect(incidents).toEqual([]);
});

async function open(state: Record<string, string> | string = '', options: BrowserContextOptions = {}) {
  page = await (await browser.newContext({ ...options, offline: true })).newPage();
  incidents = [];
  page.on('request', (request) => void (request.url().startsWith(PAGE) || incidents.push(request.url())));
  page.on('pageerror', (error) => void incidents.push(error.message));
  page.on('console', (message) => void (message.type() === 'error' && incidents.push(message.text())));
  page.on('dialog', (dialog) => void (incidents.push(dialog.message()), dialog.dismiss()));
  await page.goto(`${PAGE}#${typeof state === 'string' ? state : new URLSearchParams(state)}`);
}

const box = (name: string) => page.getByRole('textbox', { name, exact: true });
const textOf = async (name: string) => (await box(name).locator('.cm-line').allTextContents()).join('\n');
const marked = (name: string, mark: string) => box(name).locator(mark).allTextContents();
const textAt = (selector: string) => page.locator(selector).innerText();

test('each example gives what renameSource gives', async () => {
  await open();
  for (const [title, state] of Object.entries(EXAMPLES)) {
    const { source, language } = state;
    await page.getByLabel('Example').selectOption(title);
    const { code } = renameSource(source, { ...optionsOf(state), filename: `a.${language}` });
    expect(code).not.toBe(source);
    expect([await textOf('Source'), await textOf('Result')]).toEqual([source, code]);
  }
});

test('typing and the controls change the result, and the link brings it all back', async () => {
  await open();
  await box('Source').fill('let def: é = { def, someName: "😀 #&%+" }, someName;');
  await page.getByLabel('Language').selectOption('ts');
  await page.getByLabel('Target').selectOption('ruby');
  await page.getByLabel('Style').selectOption('idiomatic');
  const result = 'let def_: é = { def: def_, someName: "😀 #&%+" }, some_name;';
  expect(await textOf('Result')).toBe(result);
  expect(await marked('Result', '.renamed')).toEqual(['def_', 'def_', 'some_name']);

  await page.reload();
  expect(await textOf('Result')).toBe(result);
  expect(await page.getByLabel('Target').inputValue()).toBe('ruby');
  await page.goto(`${PAGE}#source=let+pass`);
  await box('Result').getByText('pass_').waitFor();
});

test('pointing at a name shows its uses, and why it changed or was pinned', async () => {
  await open({ source: 'export const def = 1;\nf(def, (def) => def);\nlet pass; // alphaname: keep' });
  await box('Source').locator('.pinned').hover();
  expect(await textAt('#details')).toMatch(/Pinned, because an 'alphaname: keep' comment/);
  await box('Result').locator('.renamed').first().hover();
  expect(await textAt('#details')).toMatch(/def → def_[^]*keyword[^]*2 uses\s+1:14\s+2:3/);
  expect(await marked('Source', '.selected')).toEqual(['def', 'def']);
  // The third is in the added list of exports.
  expect(await marked('Result', '.selected')).toEqual(['def_', 'def_', 'def_']);
});

test('an explanation names the rival, from both sides', async () => {
  await open({ source: 'function f() { let x; { let x; } }\n(def, def_) => def;' });
  const explain = async (label: string) => {
    await page.getByRole('button', { name: label, exact: true }).hover();
    return textAt('#details');
  };
  expect(await explain('x')).toContain('The let x → x_ made way for it, at 1:29.');
  expect(await explain('x → x_')).toContain("'x' was taken by the let x, at 1:20.");
  expect(await explain('def → def2')).toContain("'def_' was taken by the parameter def_, at 2:7.");
});

test('two exports on one line each have their own marks and reason', async () => {
  await open({ source: 'export const def = 1; export const list = 2;' });
  expect((await marked('Result', '.renamed')).sort()).toEqual(['def_', 'def_', 'list_', 'list_']);
  await box('Result').getByText('list_').first().hover();
  expect(await textAt('#details')).toContain("'list' is a builtin");
});

test('quoted keys and naming rules are marked and explained', async () => {
  await open({ source: 'enum E { None } let max_size = mail.from;', language: 'ts' });
  await page.getByLabel('Quote').selectOption('on');
  await page.getByLabel('Naming').selectOption('example');
  expect(await textOf('Result')).toBe('enum E { "None" } let maxSize = mail["from"];');
  expect(await marked('Result', '.quoted')).toEqual(['"None"', '"from"']);
  await box('Source').getByText('from').hover();
  expect(await textAt('#details')).toContain("Written as a string, because 'from' is a keyword");
  expect(await textAt('#rules')).toContain('camelCase');
});

describe("one's code is not lost", () => {
  const mine = 'let mine;';
  const showsMine = () => box('Source').getByText('mine').waitFor();

  test.each([
    ['Back', () => page.goBack()],
    ['Ctrl+Z', () => box('Source').press('Control+z')],
    ['the list', () => page.getByLabel('Example').selectOption('Your own')],
  ])('to an example: %s brings it back', async (_, bringBack) => {
    await open();
    await box('Source').fill(mine);
    await page.getByLabel('Example').selectOption('Block scopes');
    await bringBack();
    await showsMine();
    expect(await textOf('Source')).toBe(mine);
  });

  test('to Ctrl+Z in a shared link', async () => {
    await open({ source: mine });
    await box('Source').press('Control+z');
    await page.reload();
    expect(await textOf('Source')).toBe(mine);
  });

  test('to a reload, even if it is too long for an address', async () => {
    await open();
    await box('Source').fill(`${mine}\n// ${'語'.repeat(120_000)}`);
    await page.getByRole('button', { name: 'Share' }).click();
    await page.getByText('Too long for a link').waitFor();
    await page.reload();
    await showsMine();
  });
});

test.each([
  [
    'type dict = number; const list = useState<dict>(0);',
    'type dict_ = number; const list_ = useState<dict_>(0);',
  ],
  ['let def = x!;', 'let def_ = x!;'],
])('TypeScript that is pasted as JavaScript gets a hint: %s', async (source, result) => {
  await open({ source });
  await page.getByRole('button', { name: 'Read it as TypeScript' }).click();
  expect([await textOf('Result'), await textAt('#notice')]).toEqual([result, '']);
});

test('Copy gives the result, and Share a link to the page as it is', async () => {
  await open('', { permissions: ['clipboard-read', 'clipboard-write'] });
  const copied = async (id: string) => {
    await page.locator(id).click();
    await page.locator(id).getByText('Copied').waitFor();
    return page.evaluate<string>('navigator.clipboard.readText()');
  };
  await box('Source').fill('let def;');
  expect(await copied('#copy')).toBe('let def_;');
  const link = await copied('#share');
  await page.goto('about:blank');
  await page.goto(link);
  expect(await textOf('Source')).toBe('let def;');
});

const LONG = Array.from({ length: 250 }, (_, line) => `let $${line} = { from: $0 };`).join('\n');

test('a list that is cut short says so', async () => {
  await open({ source: LONG });
  expect(await textAt('#details')).toContain('and 51 more uses');
  expect(await textAt('#reports')).toContain('and 50 more reports');
  expect(await textAt('#scopes')).toContain('and 50 more names');
});

test('Result follows Source, and stays put through a syntax error', async () => {
  await open({ source: LONG });
  const isInView = (side: string, text: string) =>
    page.waitForFunction(`[...document.querySelectorAll('#${side} .cm-line')].some((line) => {
      const [inner, outer] = [line, line.closest('.editor')].map((one) => one.getBoundingClientRect());
      return line.textContent.includes('${text}') && inner.top >= outer.top && inner.top < outer.bottom;
    })`);
  await page.locator('#details').getByText(/^150:/).click();
  await isInView('result', '_149 ');
  await page.keyboard.type('(');
  await page.getByRole('alert').waitFor();
  await isInView('result', '_149 ');
  await page.keyboard.press('Backspace');
  await page.getByRole('alert').waitFor({ state: 'hidden' });
  await isInView('result', '_149 ');
});

test.each([320, 1120])('the explanation stays in sight at a width of %d', async (width) => {
  await open({ source: LONG }, { viewport: { width, height: 640 } });
  for (const place of [
    box('Source').getByText('$1', { exact: true }),
    page.locator('#reports .place').last(),
    page.locator('.chip').last(),
  ]) {
    await place.hover();
    const { y, height } = (await page.locator('#details .name').boundingBox())!;
    expect([y > 0, y + height < 640]).toEqual([true, true]);
  }
});

test('the tree shows which log recorded a name', async () => {
  const source = 'function f(ok) { { let x; g(() => x); } { let x; } }';
  const logOf = (kind: string) =>
    page
      .locator('.scope', { hasText: new RegExp(`^${kind}`) })
      .locator('.log .chip')
      .allTextContents();
  // In Python a captured variable of a block outlives it, so it is in the function's log.
  await open({ source, target: 'python' });
  expect(await logOf('function')).toEqual(['x']);
  expect(await logOf('block')).toEqual(['x → x_']);
  expect(await page.locator('.unlogged .chip').allTextContents()).toEqual(['f', 'ok']);
  await page.getByLabel('Target').selectOption('rust');
  expect(await logOf('function')).toEqual([]);
});

test('a syntax error is shown at its place, until it is mended', async () => {
  await open({ source: 'let def;\nlet x = oops oops;' });
  expect(await page.getByRole('alert').innerText()).toMatch(/^2:13 Missing semicolon/);
  expect(await box('Source').locator('.cm-line').nth(1).locator('.cm-lintRange-error').count()).toBe(1);
  expect(await textOf('Result')).toBe('');
  await box('Source').fill('let def = (');
  await page.getByRole('alert').getByText('1:12').waitFor();
  await box('Source').fill('let def;');
  await box('Result').getByText('def_').waitFor();
  expect(await page.locator('.cm-lintRange-error, .cm-lintPoint, #error *').count()).toBe(0);
});

test('markup in the source and in the fragment stays text', async () => {
  const markup = '</script><img src=x onerror=alert(1)>';
  const source = `let def = "${markup}"; export { def as "${markup}" }; // ${markup}`;
  await open({ source, target: markup, [markup]: markup });
  expect(await textOf('Source')).toBe(source);
  expect(await textAt('#reports')).toContain('<img');
  await box('Source').fill('let a; // alphaname: <img/src=x/onerror=alert(1)>');
  await page.getByRole('alert').getByText('<img').waitFor();
  expect(await page.locator('img[src]').count()).toBe(0);
});

test.each(['%', 'target=__proto__&style=&language=%E0%A4%A', 'AAAA===='])(
  'the damaged fragment %s gives a working page',
  async (fragment) => {
    await open(fragment);
    expect(await textAt('#notice')).toMatch(/could not be read/);
    expect(await textOf('Result')).toContain('from_');
  },
);

test('it works by keyboard alone, and no editor traps it', async () => {
  await open({ source: 'let ok, def;' });
  const focused = () =>
    page.evaluate(
      'document.activeElement.ariaLabel ?? (document.activeElement.id || document.activeElement.textContent)',
    );
  const stops: unknown[] = [];
  for (let stop = 0; stop < 14; stop++) {
    await page.keyboard.press('Tab');
    stops.push(await focused());
    if (stops.at(-1) !== 'Source') continue;
    for (let key = 0; key < 5; key++) await page.keyboard.press('ArrowRight');
    expect(await textAt('#details')).toMatch(/^ok[^]*Unchanged/);
  }
  expect(stops).toEqual([
    'example',
    'language',
    'target',
    'style',
    'quote',
    'naming',
    'share',
    'Source',
    'copy',
    'Result',
    'Explanation',
    '1:5',
    'def → def_',
    'ok',
  ]);
  expect(await textOf('Source')).toBe('let ok, def;');
});

test('a narrow screen has one column, and does not scroll sideways', async () => {
  await open(
    { source: `let def = "${'long'.repeat(100)}", $${'long'.repeat(30)};` },
    { viewport: { width: 320, height: 640 } },
  );
  const [source, result] = [await box('Source').boundingBox(), await box('Result').boundingBox()];
  expect(result!.y).toBeGreaterThan(source!.y);
  expect(source!.width).toBeGreaterThan(240);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
});

test('dark mode is light on dark', async () => {
  const brightness = async (selector: string, property: string) => {
    const color = await page.evaluate<string>(
      `getComputedStyle(document.querySelector('${selector}')).${property}`,
    );
    return Number(/\d+/.exec(color)![0]);
  };
  const shades = async () =>
    [await brightness('section', 'backgroundColor'), await brightness('.cm-line', 'color')].map(
      (red) => red > 128,
    );
  await open('', { colorScheme: 'dark' });
  expect(await shades()).toEqual([false, true]);
  await page.emulateMedia({ colorScheme: 'light' });
  expect(await shades()).toEqual([true, false]);
});
