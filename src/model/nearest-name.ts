/** The candidate that `name` is most likely a slip for, or nothing when none is close. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(wanted.length / 3)) + 1;
  for (const candidate of candidates) {
    const whole = candidate.toLowerCase();
    // People often leave out the parents of a dotted name.
    const leaf = whole.slice(whole.lastIndexOf(".") + 1);
    const distance = Math.min(
      editDistance(wanted, whole, bestDistance),
      leaf === whole ? Infinity : editDistance(wanted, leaf, bestDistance) + 0.5,
    );
    const sharesSomething = distance < Math.max(wanted.length, leaf.length);
    if (distance < bestDistance && sharesSomething) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** `Did you mean "x"?`, for a diagnostic's hint. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const nearest = nearestName(name, candidates);
  return nearest === undefined ? undefined : `Did you mean ${JSON.stringify(nearest)}?`;
}

/** Insertions, deletions, substitutions and swaps of neighbours; Infinity once `limit` is out of reach. */
function editDistance(from: string, to: string, limit: number): number {
  if (Math.abs(from.length - to.length) >= limit) return Infinity;
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, column) => column);
  const at = (row: number[], column: number): number => row[column] ?? Infinity;
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        at(last, j) + 1,
        at(row, j - 1) + 1,
        at(last, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1),
        swapped ? at(beforeLast, j - 2) + 1 : Infinity,
      );
    }
    [beforeLast, last] = [last, row];
  }
  return at(last, to.length);
}
