// Run by reader.bench.js. Prints how long it takes to import a library and open a form with one of its functions.
import { readFileSync } from "node:fs";

const [library, name, path] = process.argv.slice(2);
const bytes = readFileSync(path);
const start = performance.now();
await (await import(library))[name](bytes);
console.log(performance.now() - start);
