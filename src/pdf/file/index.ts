export { DEFAULT_PDF_LIMITS, Guard, type PdfLimits, type ReadOptions } from "./limits.js";
export { compressed } from "./compressed.js";
export { encode, Output, type Encoded } from "./output.js";
export { PdfFile } from "./pdf-file.js";
export { Revision } from "./revision.js";
export { saveAsUpdate, saveWhole } from "./save.js";
export { unlessDamaged } from "./xref.js";
