/** How many elements `action` takes from the iterators of any `Set` or `Map`. */
export function countIterations(action: () => void): number {
  let count = 0;
  const restorers = [new Set(), new Map()].map((collection) => {
    const prototype = Object.getPrototypeOf(collection.values());
    const { next } = prototype;
    prototype.next = function (this: unknown): unknown {
      count++;
      return next.call(this);
    };
    return () => {
      prototype.next = next;
    };
  });
  try {
    action();
  } finally {
    for (const restore of restorers) restore();
  }
  return count;
}
