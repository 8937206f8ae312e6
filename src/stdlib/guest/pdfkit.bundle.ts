import { _pdf } from "./pdfkit/document.js";

Object.assign(globalThis, { _pdf });
