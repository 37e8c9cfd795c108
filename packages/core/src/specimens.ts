// When the last instance of a class is collected, V8 forgets its layout, and throws away all optimised code that
// has touched one. Ours all die with their file, so after each full collection the next file would take twice as
// long. Keeping the objects of one tiny run prevents that, and holds on to nothing of a user's.

const specimens: object[] = [];
let isCollecting = false;

/** Marks a short-lived object from which the others of its phase can be reached. */
export function specimen<Instance extends object>(instance: Instance): Instance {
  if (isCollecting) specimens.push(instance);
  return instance;
}

/** Runs a sample, the first time only, and keeps its specimens for good. */
export function keepSpecimensOf(runSample: () => void): void {
  if (isCollecting || specimens.length > 0) return;
  isCollecting = true;
  try {
    runSample();
  } finally {
    isCollecting = false;
  }
}
