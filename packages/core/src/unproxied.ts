/** The base of what users may put into Vue's `ref()`. A proxy can reach no private field, and has its own identity. */
export abstract class Unproxied {
  /** The mark of Vue's `markRaw`, on the prototype so that no instance shows it. @internal */
  get __v_skip(): boolean {
    return true;
  }
}
