export function range({ from, to }, lambda) {
  const list = [];
  for (let i = from; i < to; i++) list.push(lambda(i));
  return { from, list };
}
