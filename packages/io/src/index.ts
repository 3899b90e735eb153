export type { CsvExportOptions, CsvFormat, CsvImportOptions, CsvOptions, CsvRow } from './csv/csv-options';
export { type CsvImportResult, importCsv } from './csv/import-csv';
export { exportCsv } from './csv/writing/export-csv';
export { exportGraph, type GraphExportOptions } from './export-graph';
export {
  type GraphFormat,
  type GraphImportOptions,
  type GraphImportResult,
  importGraph,
} from './import-graph';
export type { ImportLimits, ImportOptions, ImportProgress, ImportResult } from './importing/options';
export {
  type AttributedGraphJson,
  exportJson,
  type GraphJson,
  type JsonExportOptions,
} from './json/export-json';
export { importJson } from './json/import-json';
export type { JsonImportOptions } from './json/json-reader';
export type { JsonValue } from './json/json-value';
