import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FORMS = process.env.FILLWRIGHT_FORMS ?? fileURLToPath(new URL("../../shared/forms", import.meta.url));

export const realFormPath = (name) => join(FORMS, name);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Times the tasks in turn, round after round, so that a busy machine slows them all alike. Gives each one's
 * median in milliseconds. A task that does several operations a call returns `{ operations }`.
 */
export async function interleave(tasks, { rounds = 15, warmUp = 3 } = {}) {
  const times = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = -warmUp; round < rounds; round++) {
    for (const [name, task] of Object.entries(tasks)) {
      const start = performance.now();
      const operations = (await task())?.operations ?? 1;
      if (round >= 0) times[name].push((performance.now() - start) / operations);
    }
  }
  return Object.fromEntries(Object.entries(times).map(([name, values]) => [name, median(values)]));
}

const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en-US", { maximumFractionDigits: 4 });

/** Prints one ratio against its target, `atLeast` or `atMost`, with the figures behind it. */
export function report(title, { ratio, atLeast, atMost, figures, unit = "ms" }) {
  const met = atLeast === undefined ? ratio <= atMost : ratio >= atLeast;
  const target = atLeast === undefined ? `at most ${atMost}` : `at least ${atLeast}`;
  const behind = Object.entries(figures).map(([name, value]) => `${name} ${rounded(value)} ${unit}`);
  console.log(
    `${met ? "met   " : "MISSED"} ${title}: ${rounded(ratio)}x, target ${target} (${behind.join(", ")})`,
  );
}
