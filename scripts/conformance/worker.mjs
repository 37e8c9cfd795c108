import { setImmediate } from 'node:timers/promises';
import { judge } from './judge.mjs';

// Many tests leave a rejected promise behind on purpose.
process.on('unhandledRejection', () => {});

export default async function judgeBatch({ checkout, paths, options }) {
  const verdicts = paths.flatMap((path) => judge(checkout, path, options) ?? []);
  // Lets Node.js drop those promises, and with them their contexts.
  await setImmediate();
  return verdicts;
}
