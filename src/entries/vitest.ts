export { type FormMatchers, formTest } from "../reader-shim/vitest/index.js";
