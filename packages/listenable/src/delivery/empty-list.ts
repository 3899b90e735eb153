const MAX_KEPT = 64;

/** Empties a list. A short one is popped, since setting its length frees storage that the next change needs again. */
export function emptyList(list: unknown[]): void {
  if (list.length > MAX_KEPT) list.length = 0;
  while (list.length > 0) list.pop();
}
