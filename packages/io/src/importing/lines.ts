/** The lines of a text, trimmed, each with the offset after it. They are cut one at a time, as a file may have millions. */
export function* linesIn(text: string): Generator<[line: string, end: number]> {
  const pattern = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  while (pattern.lastIndex < text.length)
    yield [(pattern.exec(text) as RegExpExecArray)[1].trim(), pattern.lastIndex];
}
