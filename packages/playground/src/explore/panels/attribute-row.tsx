import { type ReactElement, useId, useState } from 'react';
import { labelOf } from '../wording';

/** Reads text as a value of the kind that it replaces, or gives `undefined` if it is none. */
function readLike(previous: unknown, text: string): unknown {
  if (typeof previous === 'string') return text;
  if (typeof previous === 'number')
    return text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

interface AttributeRowProps {
  readonly name: string;
  readonly value: unknown;
  readonly onChange: (value: unknown) => void;
  readonly onRemove: () => void;
}

/** One attribute. Enter or leaving the field saves it, so a whole edit is one undo step. Escape drops the edit. */
export function AttributeRow({ name, value, onChange, onRemove }: AttributeRowProps): ReactElement {
  const id = useId();
  const [draft, setDraft] = useState<string>();
  const edited = draft === undefined ? value : readLike(value, draft);
  const save = (): void => {
    if (draft === undefined || edited === undefined) return;
    if (draft !== labelOf(value)) onChange(edited);
    setDraft(undefined);
  };
  return (
    <div className="attribute">
      <label htmlFor={id} title={name}>
        {name}
      </label>
      <input
        id={id}
        type="text"
        value={draft ?? labelOf(value)}
        data-saved={draft === undefined}
        aria-invalid={edited === undefined}
        onChange={({ target }) => setDraft(target.value)}
        onBlur={save}
        onKeyDown={({ key }) => {
          if (key === 'Enter') save();
          if (key === 'Escape') setDraft(undefined);
        }}
      />
      <button type="button" aria-label={`Remove ${name}`} onClick={onRemove}>
        ×
      </button>
      {edited === undefined && (
        <small role="alert">Enter {typeof value === 'number' ? 'a number' : 'JSON'}, or press Escape.</small>
      )}
    </div>
  );
}
