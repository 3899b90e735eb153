/** A vertex or an attribute's value as text. */
export function labelOf(value: unknown): string {
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** A number with its noun, such as `1,204 routes`. */
export function counted(count: number, one: string, many: string): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** The first `limit` items, without reading the rest. */
export function firstOf<T>(items: Iterable<T>, limit: number): T[] {
  const first: T[] = [];
  for (const item of items) if (first.push(item) === limit) break;
  return first;
}

/** Joins some of `total` names. Names with commas of their own are parted by semicolons. */
export function listed(names: string[], total: number): string {
  const all = total > names.length ? [...names, '…'] : names;
  return all.join(names.some((name) => name.includes(',')) ? '; ' : ', ');
}
