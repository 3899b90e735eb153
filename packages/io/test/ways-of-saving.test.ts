import { exportJson, importCsv, importJson } from '@livegraph/io';
import { describe, expect, it } from 'vitest';
import { importError, sketch } from './helpers';

const EXPECTED = 'Zoë>O’Neil=1.5 | Zoë>#3=2 | O’Neil>#3=0.25';
const TABLES = {
  edgeList: [
    ['source', 'target', 'weight'],
    ['Zoë', 'O’Neil', '1.5'],
    ['Zoë', '#3', '2'],
    ['O’Neil', '#3', '0.25'],
  ],
  adjacencyList: [['Zoë', 'O’Neil', '1.5', '#3', '2'], ['O’Neil', '#3', '0.25'], ['#3']],
  matrix: [
    ['', 'Zoë', 'O’Neil', '#3'],
    ['Zoë', '0', '1.5', '2'],
    ['O’Neil', '0', '0', '0.25'],
    ['#3', '0', '0', '0'],
  ],
};

const join = (rows, delimiter = ',', cell = String) =>
  rows.map((row) => `${row.map((text) => cell(text)).join(delimiter)}\n`).join('');
const withCommas = (text) => text.replace('.', ',');
const utf16 = (text) => Buffer.from(text, 'utf16le');

const ENCODINGS = {
  'a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'a byte-order mark in a string': (text) => `\uFEFF${text}`,
  'UTF-16 LE': (text) => utf16(`\uFEFF${text}`),
  'UTF-16 BE': (text) => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  'Windows-1252': (text) => Buffer.from(text.replaceAll('’', '\x92'), 'latin1'),
  'UTF-8 with one Windows-1252 byte': (text) => {
    const at = text.indexOf('ë');
    return Buffer.concat([Buffer.from(text.slice(0, at)), Buffer.of(0xeb), Buffer.from(text.slice(at + 1))]);
  },
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  'bare CR': (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace('\n', '\r\n'),
  'blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
};
const DIALECTS = {
  semicolons: (rows) => join(rows, ';'),
  tabs: (rows) => join(rows, '\t'),
  'aligned spaces': (rows) => join(rows, ' ', (text) => text.padStart(8)),
  'decimal commas with semicolons': (rows) => join(rows, ';', withCommas),
  'decimal commas with tabs': (rows) => join(rows, '\t', withCommas),
  'decimal commas with spaces': (rows) => join(rows, ' ', withCommas),
  'decimal commas in quotes': (rows) => join(rows, ',', (text) => `"${withCommas(text)}"`),
  'a sep= line': (rows) => `sep=|\r\n${join(rows, '|')}`,
  'a title': (rows) => `Who knows whom\n${join(rows)}`,
  'a one-word title and an empty line': (rows) => `Friends\n\n${join(rows)}`,
  'a padded title and an empty row': (rows) => `Who knows whom;;\n;;\n${join(rows, ';', withCommas)}`,
  'rows of delimiters': (rows) => join(rows.flatMap((row) => [row, ['', '', '']])),
  'trailing delimiters': (rows) => join(rows.map((row) => [...row, '', ''])),
  padding: (rows) => join(rows, ',', (text) => ` ${text} `),
  'padded quotes': (rows) => join(rows, ',', (text) => ` "${text}" `),
};

describe.each(Object.entries(TABLES))('%s', (format, rows) => {
  const ways = [
    ...Object.entries(ENCODINGS).map(([name, save]) => [name, save(join(rows))]),
    ...Object.entries(DIALECTS).map(([name, save]) => [name, save(rows)]),
  ];

  it.each(ways)('with %s', (name, input) => {
    const result = importCsv(input);
    expect([result.format, sketch(result.graph)]).toEqual([format, EXPECTED]);
    expect(result.warnings.some((warning) => warning.includes('Windows-1252'))).toBe(
      name.includes('Windows-1252'),
    );
  });

  // Without a header below it, such a title cannot be told from a row.
  it.skipIf(format === 'adjacencyList')('with a title that has a comma', () => {
    expect(sketch(importCsv(`Friends, 2020\n${join(rows)}`).graph)).toBe(EXPECTED);
  });

  it('with quoted delimiters and line breaks', () => {
    const { graph } = importCsv(join(rows).replaceAll('Zoë', '"Z,o;\r\n""ë"""'));
    expect(sketch(graph)).toBe(EXPECTED.replaceAll('Zoë', 'Z,o;\r\n"ë"'));
  });
});

describe('a matrix', () => {
  const [header, ...body] = TABLES.matrix;
  const withColumn = (at, cells) =>
    join(TABLES.matrix.map((row, index) => row.toSpliced(at, 0, ...cells.slice(index, index + 1))));

  it.each([
    ['a header in capitals', join([header.map((text) => text.toUpperCase()), ...body]), /"ZOË" to "Zoë"/],
    [
      'a header in another Unicode form',
      join([header.map((text) => text.normalize('NFD')), ...body]),
      /form/,
    ],
    ['remarks at the end', withColumn(4, ['note', 'new', '', 'checked']), /column "note"/],
    ['remarks that the last rows leave out', withColumn(4, ['note', 'new']), /column "note"/],
    ['remarks before the cells', withColumn(1, ['team', 'red', 'red', 'blue']), /column "team"/],
  ])('with %s', (_, input, warning) => {
    const { graph, warnings } = importCsv(input);
    expect([sketch(graph), warnings]).toEqual([EXPECTED, [expect.stringMatching(warning)]]);
  });

  it('keeps labels apart that differ only in case, and does not guess among them', () => {
    expect(sketch(importCsv(',a,A\nA,0,0\na,0,1').graph)).toBe('a>A');
    expect(importError(() => importCsv(',ab,AB\nAb,0,0\naB,0,1')).message).toMatch(/"Ab" has no column/);
  });

  it('refuses a column of numbers that has no row', () => {
    const error = importError(() => importCsv(withColumn(4, ['Max', '1', 'n/a', '0'])));
    expect(error.message).toMatch(/"n\/a" is not a number/);
    expect(importError(() => importCsv(withColumn(4, ['Max', '1', '0', '0']))).message).toMatch(
      /No row is labelled "Max"/,
    );
  });
});

it.each(Object.entries(ENCODINGS))('JSON with %s', (_, save) => {
  const text = JSON.stringify(exportJson(importCsv(join(TABLES.edgeList)).graph), null, 2);
  expect(sketch(importJson(save(text)).graph)).toBe(EXPECTED);
});
