// `--cache`: what each file gave when it was last examined. A result is used again only if all that it depended on is
// the same: our own code, the job with its options, the file's bytes, and what the configs above the file say of it.
// Whatever depends on other files too, such as the verdict on a script's globals, is worked out anew in each run.
import { mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { deserialize, serialize } from 'node:v8';
import { isScript } from '@alphaname/scopes/internal';
import { replaceFile } from '../change/atomic';
import { hashOf } from '../change/patch';
import type { Surroundings } from '../files/surroundings';
import { disk } from '../repository/disk';
import type { Examined, Input, Job, Result } from './model';
import { hasRenameFunction, isAllOrNone } from './options';

interface Entry {
  /** If the file's size and times are the same, it need not be read. Absent if they were too recent to trust. */
  readonly stamp: string | undefined;
  readonly hash: string;
  readonly surroundings: string;
  readonly examined?: Examined;
}

/** A file can change twice within one tick of a file system's clock, and the slowest ticks every two seconds. */
const TICK_MILLISECONDS = 2000;
/** There is one cache file for each set of options. */
const MOST_FILES = 8;
const HASH_LENGTH = 64;

/** Nothing if a result could depend on something that no key covers: other files, a function, an earlier source map. */
export function openCache(job: Job, surroundings: Surroundings): Cache | undefined {
  const { options } = job;
  return isAllOrNone(options) || job.moves || hasRenameFunction(options) || options.sourceMap
    ? undefined
    : new Cache(job, surroundings);
}

export class Cache {
  readonly #path: string;
  readonly #entries: Map<string, Entry>;
  readonly #digests = new Map<object, string>();
  #isChanged = false;

  constructor(
    private readonly job: Job,
    private readonly surroundings: Surroundings,
  ) {
    const { packages } = surroundings.repository;
    const home = packages.around(job.cwd)?.folder ?? job.cwd;
    this.#path = join(
      home,
      'node_modules/.cache/alphaname',
      keyOf(job, packages.around(join(__dirname, '../../../..'))?.manifest.version),
    );
    this.#entries = read(this.#path);
  }

  /** The results for all the inputs, in order. `examine` is given only those that the cache has none for. */
  *results(
    inputs: readonly Input[],
    examine: (inputs: readonly Input[]) => Iterable<Result<Examined>>,
  ): Generator<Result<Examined>> {
    const found = inputs.map((input) => this.#lookUp(input));
    const fresh = examine(found.filter((each) => 'path' in each))[Symbol.iterator]();
    for (const [index, input] of inputs.entries()) {
      const known = found[index]!;
      const result = 'path' in known ? (fresh.next().value as Result<Examined>) : { input, value: known };
      if (result.input.hash && result.value)
        this.#set(input.path, { ...this.#entries.get(input.path)!, examined: result.value });
      yield result;
    }
    fresh.return?.();
    this.#save();
  }

  /** The result from the cache, or else the input to examine, which now carries the hash that its result is filed under. */
  #lookUp(input: Input): Examined | Input {
    // A component's result also depends on the framework's compiler.
    if (input.bytes || !isScript(input.path)) return input;
    try {
      const { size, ino, mtimeMs, ctimeMs } = disk.stat(input.path)!;
      const isSettled = Date.now() - Math.max(mtimeMs, ctimeMs) > TICK_MILLISECONDS;
      const stamp = isSettled ? `${size} ${ino} ${mtimeMs} ${ctimeMs}` : undefined;
      const known = this.#entries.get(input.path);
      const hash = stamp && known?.stamp === stamp ? known.hash : hashOf(disk.read(input.path))!;
      const surroundings = this.surroundings
        .factsOf(input.path)
        .concat(this.job.lint?.get(input.name), input.valueTypes)
        .map((fact) => this.#digest(fact))
        .join();
      const examined =
        known?.hash === hash && known.surroundings === surroundings ? known.examined : undefined;
      if (!examined || stamp !== known?.stamp) this.#set(input.path, { stamp, hash, surroundings, examined });
      return examined ?? { ...input, hash };
    } catch {
      // Examining the file will say what is wrong with it.
      this.#entries.delete(input.path);
      return input;
    }
  }

  #save(): void {
    if (!this.#isChanged) return;
    const folder = dirname(this.#path);
    const body = serialize(this.#entries);
    try {
      mkdirSync(folder, { recursive: true });
      replaceFile(this.#path, Buffer.concat([Buffer.from(hashOf(body)!), body]), {});
      const newestFirst = disk
        .list(folder)
        .map(({ name }) => join(folder, name))
        .sort((a, b) => disk.stat(b)!.mtimeMs - disk.stat(a)!.mtimeMs);
      for (const path of newestFirst.slice(MOST_FILES)) rmSync(path, { force: true });
    } catch {
      // Without a place to keep it, the next run is only slower.
    }
  }

  #digest(fact: unknown): string {
    if (typeof fact !== 'object' || fact === null) return String(fact);
    if (!this.#digests.has(fact)) this.#digests.set(fact, digestOf(fact));
    return this.#digests.get(fact)!;
  }

  #set(path: string, entry: Entry): void {
    this.#entries.set(path, entry);
    this.#isChanged = true;
  }
}

function keyOf(job: Job, version: unknown): string {
  // Each build or install gives the command's files new times, even where the version's number stays.
  const code = [version, disk.stat(__filename)?.ctimeMs];
  return digestOf([code, process.version, { ...job, lint: undefined, options: { ...job.options, jobs: 0 } }]);
}

/** Unlike JSON, `inspect` shows a Set and a RegExp. */
function digestOf(value: object): string {
  const whole = { depth: null, maxArrayLength: null, maxStringLength: null };
  return hashOf(Buffer.from(inspect(value, whole)))!.slice(0, 32);
}

/** A cache that is missing or damaged is an empty one. */
function read(path: string): Map<string, Entry> {
  try {
    const bytes = disk.read(path);
    const body = bytes.subarray(HASH_LENGTH);
    const isWhole = hashOf(body) === bytes.toString('latin1', 0, HASH_LENGTH);
    return isWhole ? (deserialize(body) as Map<string, Entry>) : new Map<string, Entry>();
  } catch {
    return new Map();
  }
}
