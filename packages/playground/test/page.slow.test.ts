// The built page in real Chromium, opened from a file. ALPHANAME_CHROMIUM names the browser, if it is not on the PATH.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { renameSource } from '@alphaname/text';
import { EXAMPLES } from '../src/examples';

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
  for (const [title, { source, target, style, language }] of Object.entries(EXAMPLES)) {
    await page.getByLabel('Example').selectOption(title);
    const { code } = renameSource(source, { target, style, filename: `a.${language}` });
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
  for (let stop = 0; stop < 10; stop++) {
    await page.keyboard.press('Tab');
    stops.push(await focused());
    if (stops.at(-1) !== 'Source') continue;
    for (let key = 0; key < 5; key++) await page.keyboard.press('ArrowRight');
    expect(await textAt('#details')).toMatch(/^ok[^]*Unchanged/);
  }
  expect(stops).toEqual([
    'example',
    'target',
    'style',
    'language',
    'Source',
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
