import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

/** A library that is loaded when first used, since most documents never need it. Painting cannot await. */
export function onDemand<Library>(name: string): () => Library {
  let library: Library | undefined;
  return () => (library ??= require(name) as Library);
}

export function packageFile(name: string): string {
  return require.resolve(name);
}
