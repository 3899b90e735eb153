export type { CsvExportOptions, CsvFormat, CsvImportOptions, CsvOptions, CsvRow } from './csv/csv-options';
export { exportCsv } from './csv/export-csv';
export { type CsvImportResult, importCsv } from './csv/import-csv';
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
