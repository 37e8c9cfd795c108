export function meanOf(list) {
  const sum = list.reduce((runningTotal, value) => runningTotal + value, 0);
  return sum / list.length;
}

export function rangeOf(list) {
  const from = Math.min(...list);
  const to = Math.max(...list);
  return { from, to };
}
