import type { ComponentProps, ReactElement } from 'react';

/** A button that can be unavailable. Unlike a `disabled` one, it then keeps the keyboard's focus. */
export function ActionButton({
  isAvailable,
  onClick,
  ...rest
}: ComponentProps<'button'> & { isAvailable: boolean }): ReactElement {
  return (
    <button
      type="button"
      {...rest}
      aria-disabled={!isAvailable}
      onClick={isAvailable ? onClick : undefined}
    />
  );
}
