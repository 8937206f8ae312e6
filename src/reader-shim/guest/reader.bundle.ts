// A PDF viewer without a screen: the Acrobat API, and the events that call a form's scripts.
import { ACROBAT_CONSTANTS } from "../../model/index.js";
import { expose } from "../../sandbox/guest/index.js";
import type { Report, Updates, ViewerGuest, ViewState } from "../protocol.js";
import { createConsole, createGlobal } from "./app/console.js";
import { createApp } from "./app/index.js";
import { installBuiltins } from "./builtins/index.js";
import { dispatch } from "./dispatch.js";
import { forgetDocument } from "./doc/document.js";
import { fileDialog } from "./doc/extras.js";
import { installDoc } from "./doc/index.js";
import { evaluate } from "./evaluate.js";
import { ViewerEvent } from "./event.js";
import { installField } from "./field/index.js";
import { fieldObject } from "./field/selection.js";
import { applyUpdates, calculationOrder, fieldNamed } from "./fields.js";
import { setup } from "./host.js";
import { report } from "./journal.js";
import { adoptRules, conform } from "./members.js";
import { act, clickLink, command, finishStep, goToPage, open } from "./person.js";
import { studyCalculation } from "./pure-calculations.js";
import { compileAction } from "./scripts.js";
import { formatFields, loadFunctions, settle } from "./settle.js";

installBuiltins();

function install(): void {
  const scope = globalThis as unknown as Record<string, object>;
  installField();
  installDoc();
  Object.assign(scope, ACROBAT_CONSTANTS, {
    app: createApp(),
    console: createConsole(),
    global: createGlobal(),
    identity: conform("identity", {}),
    Net: conform("Net", { HTTP: conform("HTTP", {}) }),
    ADBE: {},
    event: undefined,
    // The DO bootstrap looks at this, so that `Initialize` runs only for the recipient.
    ...(setup.purpose === "merge" && { FILLWRIGHT_MERGING: true }),
  });
  conform(
    "util",
    Object.assign(scope.util ?? {}, { readFileIntoStream: fileDialog("util.readFileIntoStream", undefined) }),
  );
  conform("globalThis", scope);
}

function update(updates: Updates): void {
  applyUpdates(updates);
  forgetDocument();
}

/** A step of a test. */
function step<Args extends unknown[]>(
  work: (...args: Args) => unknown,
): (...args: Args) => Report<ViewState> {
  return (...args) => {
    work(...args);
    return finishStep();
  };
}

expose<ViewerGuest>({
  setUp(given, rules) {
    Object.assign(setup, given);
    adoptRules(rules);
    install();
    return report();
  },

  warmUp(updates, scripts) {
    update(updates);
    for (const { name, actions } of updates.fields) {
      fieldObject(name);
      // Scripts often colour or hide their own field.
      if (actions.validate ?? actions.calculate ?? actions.format) void fieldNamed(name)?.widgets;
    }
    for (const script of scripts) {
      try {
        compileAction(script);
      } catch {
        // The error is reported, with its field, if the script is ever run.
      }
    }
    calculationOrder().forEach(studyCalculation);
    return report();
  },
  loadFunctions(updates, scripts) {
    update(updates);
    return report(loadFunctions(scripts));
  },
  settle(updates, request) {
    update(updates);
    return report(settle(request));
  },
  format(updates, names) {
    update(updates);
    formatFields(names);
    return report();
  },

  open: step(open),
  act: step(act),
  clickLink: step(clickLink),
  goToPage: step(goToPage),
  command: step(command),
  runTimer: step((script) =>
    dispatch(new ViewerEvent("App", "Timer", globalThis), [{ type: "javascript", script }]),
  ),
  evaluate(script) {
    const value = evaluate(script);
    const finished = finishStep();
    return { ...finished, result: { ...(finished.result as ViewState), value } };
  },
});
