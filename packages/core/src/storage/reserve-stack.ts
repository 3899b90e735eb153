/** 64 kB of arguments. V8 wants 40 kB free to compile a function that runs for the first time. */
const PADDING = 8192;

let padding: undefined[] | undefined;

function takeArguments(): void {}

/** Overflows the stack now, if long work that must not stop half way could overflow it later. */
export function reserveStack(): void {
  padding ??= Array(PADDING).fill(undefined);
  Reflect.apply(takeArguments, undefined, padding);
}

/** Like `reserveStack`, for work that can wait. */
export function hasStackToSpare(): boolean {
  try {
    reserveStack();
    return true;
  } catch {
    return false;
  }
}
