// Ways to ask a compiler about files. Each gives a Map from every refused file to the compiler's complaint.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

// Some compilers turn names into file names, and need a locale that can write them.
const env = { ...process.env, LC_ALL: 'C.UTF-8' };

/** A compiler that is killed has refused nothing, so that is an error and not a verdict. */
function run(command, args, cwd) {
  const result = spawnSync(command, args, { cwd, env, encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (result.error) throw result.error;
  if (result.signal) throw new Error(`${command} was killed by ${result.signal}`);
  return { ok: result.status === 0, output: result.stdout + result.stderr };
}

/** The first version number that a command prints, or undefined if there is no such command. */
function installedVersion([command, ...args]) {
  try {
    const { ok, output } = run(command, args);
    // The Java runtime may first warn of its own version.
    return ok ? /\d+\.\d+(?:\.\d+)?/.exec(output.replace(/^.*warning.*$/gm, ''))?.[0] : undefined;
  } catch (error) {
    if (error.code === 'ENOENT') return undefined;
    throw error;
  }
}

function isOlder(version, than) {
  return version.localeCompare(than, 'en', { numeric: true }) < 0;
}

/** One process for each file. `flags` may depend on the compiler's version. */
function oneByOne(command, flags = () => []) {
  return (files, version) => {
    const results = files.map((file) => [file, run(command, [...flags(version), file], path.dirname(file))]);
    return new Map(results.filter(([, { ok }]) => !ok).map(([file, { output }]) => [file, output]));
  };
}

/**
 * For compilers that are slow to start. A file is refused only if an error names it. A compiler may stop
 * before its later phases, so the other files go round again, until all that are left compile.
 */
function inBatches(command, flags) {
  return (files) => {
    const refused = new Map();
    for (let left = files; left.length > 0; left = left.filter((file) => !refused.has(file))) {
      const { ok, output } = run(command, [...flags, ...left], path.dirname(files[0]));
      if (ok) break;
      const errors = output.split('\n').filter((line) => /\berror\b/.test(line));
      const before = refused.size;
      for (const file of left) {
        const own = errors.filter((line) => line.includes(path.basename(file)));
        if (own.length > 0) refused.set(file, own.join('\n'));
      }
      if (refused.size === before) throw new Error(`${command} failed, but blamed no file:\n${output}`);
    }
    return refused;
  };
}

/** The words that a command prints. It runs in `folder`, where `files` are written first. */
function wordsFrom(folder, [command, ...args], files = {}) {
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
  const { ok, output } = run(command, args, folder);
  if (!ok) throw new Error(`${command} failed:\n${output}`);
  return output.trim().split(/\s+/);
}

module.exports = { inBatches, installedVersion, isOlder, oneByOne, wordsFrom };
