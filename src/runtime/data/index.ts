export {
  DATA_FORMATS,
  DEFAULT_DATA_LIMITS,
  type DataFormat,
  type DataLimits,
  type ReadOptions,
} from "./options.js";
export { readRecords } from "./read-records.js";
export { recordOf } from "./record-of.js";
export { dataFileXml, recordXml } from "./record-xml.js";
export { DataRecord, type RecordContent, type RecordData } from "./record.js";
export type { ValueOptions } from "./values/interpretation.js";
export { normalizeValue } from "./values/normalize-value.js";
export { readNumber } from "./values/number-spelling.js";
