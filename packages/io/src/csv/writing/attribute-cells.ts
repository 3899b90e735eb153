import { isScalar, type OutlinedElement, scalarText, unwritable } from '../../exporting/outline';
import { guarded, typeOfText } from '../cells';

/** Gives the field for a text, in quotes if it needs them or is asked to have them. */
export type FieldWriter = (text: string, isQuoted?: boolean) => string;

/** The names of the attributes that any element has, each with the first that has it. */
export function attributeNames(elements: OutlinedElement[]): Map<string, OutlinedElement> {
  const names = new Map<string, OutlinedElement>();
  for (const element of elements) {
    for (const name in element.attributes) {
      if (name === '') throw unwritable(element, name, 'but a column needs a name');
      if (!names.has(name)) names.set(name, element);
    }
  }
  return names;
}

/** An element's cell in each column. Text that would read as a number or a boolean is in quotes. */
export function attributeCells(
  element: OutlinedElement,
  names: Iterable<string>,
  field: FieldWriter,
): string[] {
  return Array.from(names, (name) => {
    if (!Object.hasOwn(element.attributes, name)) return '';
    const value = element.attributes[name];
    if (!isScalar(value)) throw unwritable(element, name, 'but CSV holds only text, numbers and booleans');
    return typeof value === 'string'
      ? field(guarded(value), typeOfText(value) !== 'string')
      : scalarText(value);
  });
}
