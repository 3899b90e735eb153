/**
 * Makes `using` work on an object with a `dispose`, in an engine that has no `Symbol.dispose` or got it from a late
 * polyfill. The symbol is the one that Babel and esbuild fall back on; TypeScript's output needs it to be defined.
 */
export function allowUsing(owner: { dispose(): void }): void {
  (Symbol as { dispose?: symbol }).dispose ??= Symbol.for('Symbol.dispose');
  if (!(Symbol.dispose in owner))
    Object.defineProperty(owner, Symbol.dispose, { value: () => owner.dispose() });
}
