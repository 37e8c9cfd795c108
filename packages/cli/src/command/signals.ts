// A run is synchronous, so a signal that has a listener waits until the run is over. That is how writing gets to finish.
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Keeps the signals that would end the process from doing so. The result lets go, and gives the first that came. */
export function holdSignals(onSignal: () => void): () => Promise<NodeJS.Signals | undefined> {
  let caught: NodeJS.Signals | undefined;
  const listener = (signal: NodeJS.Signals): void => {
    caught ??= signal;
    onSignal();
  };
  for (const signal of SIGNALS) process.on(signal, listener);
  return async () => {
    // Only between two turns is the event loop sure to have polled for signals.
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    for (const signal of SIGNALS) process.off(signal, listener);
    return caught;
  };
}
