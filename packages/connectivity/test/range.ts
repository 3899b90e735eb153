/** The numbers from 1 to `count`, as the forest numbers its vertices. */
export const range = (count) => Array.from({ length: count }, (_, index) => index + 1);
