export { drawLines, type TextCanvas } from "./draw.js";
export { definedIn, type FontSource } from "./face.js";
export { escapeHtml, toHtml, toXhtml } from "./html.js";
export { layoutText, naturalWidth, type TextLayout, type TextSetting } from "./layout.js";
export { heightOfLines, type TextLine } from "./line.js";
export { isSafeLink } from "./links.js";
export { isReference, referencesIn, replaceReferences, type ResolveReference } from "./references.js";
