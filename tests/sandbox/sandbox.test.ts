import { describe, expect, onTestFinished, test, vi } from "vitest";
import { fail, seededRandom } from "../../src/model/index.js";
import { Sandbox, ScriptError, TimeBudget } from "../../src/sandbox/index.js";

async function open(options = {}) {
  const sandbox = await Sandbox.open([], options);
  onTestFinished(() => sandbox.close());
  return { sandbox, run: (source) => sandbox.call("runScript", source, "test.js") };
}

function errorOf(task) {
  try {
    task();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

describe("limits", () => {
  const SMALL = 32 * 2 ** 20;
  test.each([
    ["an endless loop", "for (;;) {}", "script-timeout"],
    ["a loop that catches", "for (;;) try { for (;;) {} } catch (e) {}", "script-timeout"],
    ["loops inside promises", "for (;;) new Promise(() => { for (;;) {} })", "promise-timeout"],
    ["a promise chain", "(function again() { Promise.resolve().then(again); })()", "promise-timeout"],
    ["a long built-in", "[].indexOf.call({ length: 2 ** 50 }, 1)", "builtin-timeout"],
    ["joining a vast array", "new Array(1e9).join('')", "builtin-timeout"],
    ["copying in a built-in", "for (var a = new Uint8Array(5e7); ; ) a.copyWithin(1, 0)", "builtin-timeout"],
    ["filling in a built-in", "for (var a = new Uint8Array(5e7); ; ) a.fill(1)", "builtin-timeout"],
    [
      "proxies that branch with no loop",
      "for (var p = {}, n = 0; n < 60; n++) p = new Proxy(p, p); p.x",
      "builtin-timeout",
    ],
    ["natives inside promises", "for (;;) new Promise(() => { for (;;) Math.random(); })", "promise-timeout"],
    ["a catastrophic regex", "/(a+)+$/.test('a'.repeat(50) + 'b')", "regex-timeout"],
  ])("%s ends with its own code", async (_, source, code) => {
    const { sandbox, run } = await open({ limits: { timeoutMs: 300 } });
    const clean = sandbox.snapshot();
    expect(errorOf(() => run(source))).toMatchObject({ code, isLimit: true });
    sandbox.restore(clean);
    expect(run("6 * 7")).toBe(42);
  });

  test.each([
    ["large strings", "var a = []; for (;;) a.push('x'.repeat(1e6) + a.length)", "script-out-of-memory"],
    ["small objects", "var a = []; for (;;) a.push({ a: [1] })", "script-out-of-memory"],
    [
      "a caught failure",
      "var a = []; for (;;) try { a.push('x'.repeat(1e6)) } catch (e) {}",
      "script-out-of-memory",
    ],
    [
      "a promise job",
      "Promise.resolve().then(() => { var a = []; for (;;) a.push({}) })",
      "script-out-of-memory",
    ],
    ["recursion", "(function down() { down(); })()", "script-stack-overflow"],
    ["deep JSON", "JSON.parse('['.repeat(1e6))", "script-stack-overflow"],
    [
      "a deep value",
      "var a = []; for (var i = 0; i < 1e5; i++) a = [a]; JSON.stringify(a)",
      "script-stack-overflow",
    ],
    ["deep syntax", "eval('('.repeat(1e5) + '1' + ')'.repeat(1e5))", "script-stack-overflow"],
  ])("memory and stack hold against %s, time after time", async (_, source, code) => {
    const { sandbox, run } = await open({ limits: { memoryBytes: SMALL, timeoutMs: 30_000 } });
    const clean = sandbox.snapshot();
    for (let round = 0; round < 3; round++) {
      expect(errorOf(() => run(source))).toMatchObject({ code });
      sandbox.restore(clean);
      expect(run("(function sum(n) { return n && n + sum(n - 1); })(500)")).toBe(125_250);
    }
  });

  test("text too large for the sandbox is refused", async () => {
    const memoryBytes = 12 * 2 ** 20;
    const huge = "x".repeat(memoryBytes);
    const { sandbox, run } = await open({ limits: { memoryBytes } });
    const clean = sandbox.snapshot();
    expect(errorOf(() => run(`"${huge}"`)).code).toBe("script-out-of-memory");
    sandbox.restore(clean);
    expect(run("1 + 1")).toBe(2);
  });

  test("a sandbox that hit a limit refuses to go on until it is restored", async () => {
    const { sandbox, run } = await open({ limits: { timeoutMs: 20 } });
    expect(() => run("for (;;) {}")).toThrow(ScriptError);
    expect(sandbox.isReady).toBe(false);
    expect(() => run("1")).toThrow("Restore a snapshot");
  });

  test("calls draw on a shared budget", async () => {
    const { sandbox, run } = await open();
    sandbox.budget = new TimeBudget(200);
    const busy = "for (var end = Date.now() + 60; Date.now() < end; );";
    expect(() => Array.from({ length: 5 }, () => run(busy))).toThrow("time limit of 200 ms");
  });
});

describe("snapshots", () => {
  test("undo everything since", async () => {
    const { sandbox, run } = await open();
    run("var kept = [1]");
    const saved = sandbox.snapshot();
    run("kept.push(2); var added = 'x'.repeat(5e6); Array.prototype.join = null");
    sandbox.restore(saved);
    expect(run("[kept.join(), typeof added]")).toEqual(["1", "undefined"]);
  });

  test("open in another sandbox, with that one's own host", async () => {
    const first = await open({ now: () => 1000 });
    first.run("var big = Array.from({ length: 1e5 }, (_, i) => 'n' + i)");
    const second = await Sandbox.open(first.sandbox.snapshot(), { now: () => 2000 });
    expect(second.call("runScript", "[big[99999], Date.now()]", "test.js")).toEqual(["n99999", 2000]);
    second.close();
  });

  test("fit an engine that was made under another program's name and locale", async () => {
    const saved = (await open()).sandbox.snapshot();
    const program = process.argv.splice(1, 1, "/a/long/path".repeat(20));
    vi.stubGlobal("navigator", { language: "de-CH-1996-and-longer" });
    const opening = Sandbox.open(saved, { limits: { memoryBytes: 17 * 2 ** 20 } });
    const other = await opening.finally(() => (process.argv.splice(1, 1, ...program), vi.unstubAllGlobals()));
    expect(other.call("runScript", "6 * 7", "test.js")).toBe(42);
    other.close();
  });

  test("do not replay random numbers", async () => {
    const { sandbox, run } = await open();
    const saved = sandbox.snapshot();
    const first = run("Math.random()");
    sandbox.restore(saved);
    expect(run("Math.random()")).not.toBe(first);
  });

  test("a reused engine keeps nothing of its last tenant", async () => {
    const first = await open();
    first.run("var secret = 1");
    first.sandbox.close();
    expect((await open()).run("typeof secret")).toBe("undefined");
  });
});

describe("the guest's world", () => {
  test("has the clock, zone and random numbers that the host chose", async () => {
    const now = () => Date.UTC(2026, 6, 1, 12);
    const { run } = await open({ now, timeZone: "Asia/Kolkata", random: seededRandom(7) });
    expect(run("[new Date().getHours(), new Date().getMinutes(), Math.random()]")).toEqual([
      17,
      30,
      seededRandom(7)(),
    ]);
    const paris = await open({ timeZone: "Europe/Paris" });
    expect(paris.run("[new Date(2026, 0, 1), new Date(2026, 6, 1)]")).toEqual([
      "2025-12-31T23:00:00.000Z",
      "2026-06-30T22:00:00.000Z",
    ]);
  });

  test("refuses a zone that does not exist", async () => {
    await expect(open({ timeZone: "Mars/Olympus" })).rejects.toMatchObject({ code: "unknown-time-zone" });
  });

  test("holds nothing of the host", async () => {
    const { run } = await open();
    const names = ["process", "require", "__bridge", "fetch", "std", "os"];
    expect(run(`[${names.map((name) => `typeof ${name}`)}]`)).toEqual(names.map(() => "undefined"));
  });

  test("keeps NUL and lone surrogates in text", async () => {
    expect((await open()).run("'a\\0b\\ud800' + 'c\0d'")).toBe("a\0b\ud800c\0d");
  });

  test("still answers after a script has replaced JSON", async () => {
    const { run } = await open();
    run("JSON.stringify = JSON.parse = null; Array.prototype.toJSON = function () { return 'garbled'; }; 0");
    expect(run("[1, [2]]")).toEqual([1, [2]]);
  });
});

describe("errors", () => {
  test("carry the script's frames and none of ours", async () => {
    const error = errorOf((await open()).run.bind(null, "function f() {\n  null.x;\n}\nf();"));
    expect(error.message).toBe("TypeError: cannot read property 'x' of null");
    expect(error.frames.map(({ file, line }) => [file, line])).toEqual([
      ["test.js", 2],
      ["test.js", 4],
    ]);
  });

  test("leave the sandbox usable", async () => {
    const { run } = await open();
    expect(errorOf(() => run("1 +* 2")).frames[0]).toMatchObject({ line: 1, column: 4 });
    expect(errorOf(() => run("throw { why: 'no' }")).message).toBe('{"why":"no"}');
    expect(run("1")).toBe(1);
  });
});

describe("host functions", () => {
  test("take and give JSON, and pass on a diagnostic's code", async () => {
    const host = { echo: (...args) => ({ args, at: new Date(0) }), refuse: () => fail("no-way", "Refused.") };
    const { sandbox } = await open({ host });
    expect(sandbox.call("callHost", "echo", [1, "\0"])).toEqual({
      args: [1, "\0"],
      at: "1970-01-01T00:00:00.000Z",
    });
    expect(errorOf(() => sandbox.call("callHost", "refuse", []))).toMatchObject({
      code: "no-way",
      message: "Refused.",
    });
    expect(() => sandbox.call("callHost", "constructor", [])).toThrow("no function named constructor");
  });

  test("count against the time limit, though they burn no fuel", async () => {
    const slow = vi.fn(() => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200));
    const { sandbox } = await open({ host: { slow }, limits: { timeoutMs: 50 } });
    expect(() => sandbox.call("callHost", "slow", [])).toThrow("waiting for the host");
    expect(slow).toHaveReturnedTimes(1);
  });

  test("are cut off like any script, if they may stall", async () => {
    const stall = () => {
      for (;;);
    };
    const { sandbox } = await open({ host: { stall }, hostMayStall: true, limits: { timeoutMs: 50 } });
    expect(() => sandbox.call("callHost", "stall", [])).toThrow("waiting for the host");
  });
});
