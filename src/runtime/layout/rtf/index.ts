export { readRtf, type RtfOptions, type RtfReading } from "./reader.js";
export { isRtf } from "./source.js";
