export { eslintPlugin as default } from "../runtime/lint/eslint/index.js";
