const HUNGARIAN = /^(?:arr|num|str)([A-Z])/;

export default {
  // Called once for each binding. To return nothing, or the same name, leaves it alone.
  rename({ name, kind }) {
    if (kind === 'function' || kind === 'class') return undefined;
    return name.replace(HUNGARIAN, (_, initial) => initial.toLowerCase());
  },
};
