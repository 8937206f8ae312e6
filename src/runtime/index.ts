export * from "./data/index.js";
export * from "./mail/index.js";
export * from "./submission/index.js";
