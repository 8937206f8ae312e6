import fc from "fast-check";

/** Checks a property on the same few hundred cases every time. `FUZZ_RUNS` and `FUZZ_SEED` search further. */
export function holdsFor(...arbitrariesThenPredicate) {
  fc.assert(fc.property(...arbitrariesThenPredicate), {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? 300),
  });
}
