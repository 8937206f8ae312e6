export { readPdf, type PdfDocument } from "./document.js";
export { DEFAULT_PDF_LIMITS, type PdfLimits } from "./file/index.js";
