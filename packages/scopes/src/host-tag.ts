/** In JSX, `<div>` and `<my-tag>` name host elements, not bindings. */
export function isHostTag(name: string): boolean {
  return /^[a-z]|-/.test(name);
}
