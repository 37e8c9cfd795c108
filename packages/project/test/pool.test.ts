// The main thread does whatever the others leave undone, so equal results alone would not show that they work.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, folderWith, node } from './support';

/** Holds the main thread at its first file until another thread has opened the second, or a minute has passed. */
const SPY = `
  const fs = require('node:fs');
  const { isMainThread, Worker } = require('node:worker_threads');
  const { openSync } = fs;
  const { postMessage } = Worker.prototype;
  let hasThread = false;
  Worker.prototype.postMessage = function (...message) { hasThread = true; postMessage.apply(this, message); };
  fs.openSync = (path, ...rest) => {
    const name = /src.(\\w)\\.js$/.exec(path)?.[1];
    if (name && !isMainThread) fs.writeFileSync('thread-' + name, '');
    if (name && !isMainThread && process.env.FAULT) throw new Error('A fault in a thread');
    for (let tries = 0; name === 'a' && hasThread && !fs.existsSync('thread-b') && tries < 6000; tries++)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    return openSync(path, ...rest);
  };`;

test.each(['', 'process.env.FAULT = 1;'])(
  'another thread takes files from the back, and a fault in it loses nothing: %j',
  (fault) => {
    const names = ['a', 'b', 'c', 'd'];
    const cwd = folderWith({
      'spy.cjs': fault + SPY,
      ...Object.fromEntries(names.map((name) => [`src/${name}.js`, `let def = '${name}';`])),
    });
    expect(node(cwd, '-r', './spy.cjs', COMMAND, 'src', '-t', 'python', '-j', '2', '--write').status).toBe(0);
    expect(readdirSync(cwd).filter((name) => name.startsWith('thread-'))).toEqual([
      'thread-b',
      'thread-c',
      'thread-d',
    ]);
    for (const name of names)
      expect(readFileSync(join(cwd, `src/${name}.js`), 'utf8')).toBe(`let def_ = '${name}';`);
  },
);
