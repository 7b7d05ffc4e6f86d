/** Levenshtein distance, or `most` + 1 as soon as it must exceed `most`. */
function distance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return most + 1;
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    }
    if (Math.min(...next) > most) return most + 1;
    row = next;
  }
  return row[b.length];
}

function folded(name: string): string {
  return name.slice(0, 60).replaceAll('l', '1').toLowerCase().replaceAll('o', '0');
}

/** The candidate that `typed` is most likely a slip for, if any is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let most = Math.min(3, Math.ceil(typed.length / 3));
  let tried = 0;
  for (const candidate of candidates) {
    if (most < 0 || tried++ > 5000) break;
    const gap = distance(folded(typed), folded(candidate), most);
    if (gap <= most) [best, most] = [candidate, gap - 1];
  }
  return best;
}

/** `Did you mean q1? `, or nothing. */
export function suggestion(typed: string, candidates: Iterable<string>): string {
  const best = nearest(typed, candidates);
  return best === undefined ? '' : `Did you mean ${best}? `;
}
