import { createHash } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { loadTemplate, merge } from "../../../src/entries/merge.js";
import { codesOf, collect, logOf, project, run } from "../../support/merging.js";

const records = Array.from({ length: 24 }, (_, number) => ({
  name: number % 3 ? `n${number}` : `Łódź ${number % 2}`,
}));

test("with a fixed clock, the documents are the same bytes, names and order on any number of threads", async () => {
  const scripts = {
    startJob: "var seed = Math.random();",
    dataMerged: "luck._value = seed + Math.random() + ' ' + Date.now() + rate(2);",
    endDocument: "_logf(_printer.getOutputFile());",
  };
  const { path } = await project({ output: "[name]", merge: scripts }, { fields: ["name", "luck"] });
  const template = await loadTemplate(path, { globals: { rate: (number) => number * 2 } });
  const outputs = [];
  for (const jobs of [undefined, 1, 3]) {
    const { results } = await collect(merge(template, records, { jobs, now: new Date(1e12) }));
    outputs.push(
      results.map((result) => [
        result.document,
        result.name,
        logOf(result),
        createHash("md5").update(result.pdf).digest("hex"),
      ]),
    );
  }
  expect(new Set(outputs[0].map(([, name]) => name)).size).toBe(24);
  expect(outputs.slice(1)).toEqual([outputs[0], outputs[0]]);
});

test("a template that writes _cache, however late, runs in order and says why", async () => {
  const dataMerged =
    "if (_auto.docNum > 10) _cache.n = Number(_cache.get('n')) + 1; name._value = _cache.get('n');";
  const { results } = await run({ merge: { dataMerged } }, records, { jobs: 2 });
  expect(results.map(({ values }) => Number(values.name))).toEqual(
    records.map((_, at) => Math.max(0, at - 9)),
  );
  expect(results.flatMap(({ diagnostics }) => diagnostics)).toMatchObject([
    { code: "runs-in-order", message: expect.stringContaining("_cache") },
  ]);
});

test("a runaway script on a thread fails alone", async () => {
  const { results } = await run(
    { merge: { dataMerged: "while (_auto.docNum == 3);" } },
    records.slice(0, 5),
    { jobs: 2, load: { limits: { timeoutMs: 1000 } } },
  );
  expect(results.map(codesOf)).toEqual([[], [], ["script-timeout"], [], []]);
});

test("a signal stops a script that is running, and the event loop turns meanwhile", async () => {
  const stop = new AbortController();
  const load = {
    limits: { timeoutMs: 600_000 },
    globals: { begun: () => void setTimeout(() => stop.abort(new Error("Enough")), 20) },
  };
  await expect(
    run({ merge: { dataMerged: "begun(); for (;;);" } }, [{}], { jobs: 1, signal: stop.signal, load }),
  ).rejects.toThrow("Enough");
});

test.each([undefined, 2])("a slow consumer holds back the reading of records (jobs: %s)", async (jobs) => {
  let read = 0;
  function* endless() {
    for (;;) yield { name: String(++read) };
  }
  for await (const { document } of merge(await loadTemplate((await project({})).path), endless(), { jobs })) {
    await sleep(20);
    if (document === 5) break;
  }
  expect(read).toBeLessThan(16);
});

test("jobs that share a template at once do not see each other", async () => {
  const template = await loadTemplate(
    (
      await project({
        merge: { dataMerged: "name._value = _cache.seen = _cache.get('seen') + name._value;" },
      })
    ).path,
  );
  const jobs = await Promise.all([..."ab"].map((name) => collect(merge(template, Array(3).fill({ name })))));
  expect(jobs.map(({ results }) => results.at(-1).values.name)).toEqual(["aaa", "bbb"]);
});
