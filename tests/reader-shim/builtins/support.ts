import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { Sandbox } from "../../../src/sandbox/index.js";

/** Just enough of a viewer to fire one event. It is never called here: its text runs in the sandbox. */
export function fireInViewer(script, given) {
  const alerts = [];
  const { app, event } = globalThis;
  Object.assign(globalThis, {
    app: { alert: (message) => alerts.push(message), beep() {} },
    event: { value: "", change: "", selStart: -1, selEnd: -1, rc: true, target: { name: "f" }, ...given },
  });
  try {
    (0, eval)(script);
    const { value, rc, target } = globalThis.event;
    return { value, rc, alerts, textColor: target.textColor };
  } finally {
    Object.assign(globalThis, { app, event });
  }
}

/** The built-in functions alone, in QuickJS, on 1 March 2026 in New York. */
export async function openBuiltins() {
  const { outputFiles } = buildSync({
    entryPoints: [
      fileURLToPath(new URL("../../../src/reader-shim/guest/builtins/index.ts", import.meta.url)),
    ],
    bundle: true,
    globalName: "builtins",
    write: false,
  });
  const now = () => Date.parse("2026-03-01T14:00:00Z");
  const sandbox = await Sandbox.open([], { now, timeZone: "America/New_York" });
  sandbox.call("runScript", `${outputFiles[0].text}; builtins.installBuiltins();`, "builtins.js");
  const run = (source) => {
    const prepared = sandbox.call(
      "runScript",
      `builtins.prepareForScript(${JSON.stringify(source)})`,
      "prepare.js",
    );
    return sandbox.call("runScript", prepared, "test.js");
  };
  return {
    run,
    fire: (script, event) => run(`(${fireInViewer})(${JSON.stringify(script)}, ${JSON.stringify(event)})`),
    close: () => sandbox.close(),
  };
}
