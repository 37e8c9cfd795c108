/** ` Did you mean 'x'?` for the known word nearest to a mistyped one, or nothing if none is near. */
export function didYouMean(typed: string, known: Iterable<string>): string {
  let nearest: string | undefined;
  let least = Math.min(Math.max(2, typed.length / 2) + 0.5, typed.length);
  for (const word of known) {
    const [from, to] = [typed.toLowerCase(), word.toLowerCase()];
    // An abbreviation is further off than a slip of one letter, and nearer than one of two.
    const distance = Math.min(editDistance(from, to), to.startsWith(from) ? 1.5 : Infinity);
    if (distance < least) [nearest, least] = [word, distance];
  }
  return nearest === undefined ? '' : ` Did you mean '${nearest}'?`;
}

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = above[column]! + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(replace, above[column + 1]! + 1, current[column]! + 1));
    }
    above = current;
  }
  return above[to.length]!;
}
