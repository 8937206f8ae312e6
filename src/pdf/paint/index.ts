export { Assets, type FontFiles } from "./assets.js";
export type { FontMetrics } from "./fonts/font-stack.js";
export { Painter } from "./painter.js";
