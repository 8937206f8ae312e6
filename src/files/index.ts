export { AllowedFolders } from "./allowed-folders.js";
export { decodeCodePage, decodeStream, decodeText, type DecodeOptions } from "./decode-text.js";
export { packagePath } from "./package-path.js";
export { expandVariables, inAnyCase, isInside, realPath, resolveName, type PathVariables } from "./paths.js";
export { fileError, readBytes, readText, systemCode } from "./read-file.js";
export { writeWhole, writing } from "./write-file.js";
