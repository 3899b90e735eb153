/** Whether the garbage collector frees what `make` returns. Node must run with --expose-gc. */
export async function isCollected(make: () => object): Promise<boolean> {
  const reference = new WeakRef(make());
  // A WeakRef keeps its target until the current job ends.
  await new Promise((resolve) => setTimeout(resolve));
  (gc as () => void)();
  return reference.deref() === undefined;
}
