type Noun = [one: string, many: string];

/** What to call the elements of a network. */
export interface Words {
  readonly vertex: Noun;
  readonly edge: Noun;
}

const MAX_NAMES = 20;

/** The number with the right form of the noun. */
export function count(amount: number, [one, many]: Noun): string {
  return `${amount.toLocaleString('en')} ${amount === 1 ? one : many}`;
}

/** A vertex as text. Control characters are escaped, so a file cannot steer the terminal. */
export function nameOf(vertex: unknown): string {
  const text = typeof vertex === 'string' ? vertex : JSON.stringify(vertex);
  return text.replace(/\p{Cc}/gu, (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`);
}

/** The first few names in alphabetical order. */
export function listNames(vertices: unknown[]): string {
  const names = vertices.map(nameOf).sort();
  const more = names.length > MAX_NAMES ? ` and ${names.length - MAX_NAMES} more` : '';
  return names.slice(0, MAX_NAMES).join(', ') + more || (names.length > 0 ? '""' : 'nothing');
}
