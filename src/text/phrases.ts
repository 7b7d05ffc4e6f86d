/** 1234567 as `1,234,567`, without the start-up cost of `Intl`. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** `1 state`, `2 states`. */
export function plural(count: number, noun: string, nouns = `${noun}s`): string {
  return `${grouped(count)} ${count === 1 ? noun : nouns}`;
}

/** `a`, `a and b`, `a, b and c`; past `most` items, `a, b and 5 more`. */
export function listed(items: readonly string[], most = 4, conjunction = 'and'): string {
  const shown =
    items.length > most
      ? [...items.slice(0, most - 1), `${grouped(items.length - most + 1)} more`]
      : items;
  if (shown.length < 2) return shown.join('');
  return `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown[shown.length - 1]}`;
}
