export { PdfCombiner } from "./combine/index.js";
export { blankPdf, readPdf, type PdfDocument } from "./document.js";
export { fieldFromDictionary } from "./field-dictionary.js";
export { DEFAULT_PDF_LIMITS, type PdfLimits } from "./file/index.js";
export { decodeName, type PdfValue, serialize, textName, textString } from "./objects/index.js";
export { Assets, type FontFiles, type FontMetrics } from "./paint/index.js";
export type { WriteOptions } from "./write/index.js";
