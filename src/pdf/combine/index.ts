export { PdfCombiner } from "./combiner.js";
