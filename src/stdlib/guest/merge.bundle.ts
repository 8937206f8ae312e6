import type { Json, MergeEvent } from "../../model/index.js";
import { expose } from "../../sandbox/guest/index.js";
import type { MergeGuest } from "../protocol.js";
import { DATA_METHODS, dataRoot, viewOf as viewOfData } from "./docorigin/data-view.js";
import { applyUpdate, documentRoot, scriptedNodes, setDesign } from "./docorigin/document-tree.js";
import { viewOf as viewOfNode } from "./docorigin/document-view.js";
import { installDocOrigin } from "./docorigin/index.js";
import { host } from "./host.js";
import { defineLocaleMethods } from "./locale.js";
import type { MergeLibrary } from "./merge-library.js";
import { defineSpiderMonkeyExtras, watchMatchesFor } from "./mozilla/index.js";
import { running } from "./running.js";
import { defineScripts, hasFloatingPromises, runOn, throwFloatingFailure } from "./scripts.js";

const listeners: ((event: MergeEvent) => void)[] = [];

defineSpiderMonkeyExtras();
defineLocaleMethods();
installDocOrigin();

expose<MergeLibrary>({
  running: () => running,
  runOn,
  afterEvent: (listener) => void listeners.push(listener),
  documentRoot,
  viewOfNode,
  dataRoot,
  viewOfData,
  addDataMethod: (name, method) => void DATA_METHODS.set(name, method),
});

expose<MergeGuest>({
  setUp({ root, scripts, variables, hostFunctions, hostValues }) {
    setDesign(root);
    scriptedNodes();
    for (const name of variables) {
      Object.defineProperty(globalThis, name, { get: () => host.variable(name), configurable: true });
    }
    for (const name of hostFunctions)
      Reflect.set(globalThis, name, (...args: Json[]) => host.callGlobal(name, args));
    Object.assign(globalThis, hostValues);
    scripts.forEach(watchMatchesFor);
    defineScripts(scripts);
  },

  fire(event, updates) {
    updates.forEach(applyUpdate);
    running.event = event;
    let returned: unknown;
    for (const node of scriptedNodes()) {
      const script = node.data.scripts?.[event];
      if (script !== undefined && node.isInDocument) returned = runOn(node, script);
    }
    for (const listener of listeners) listener(event);
    return { returned: typeof returned === "number" ? returned : undefined, floating: hasFloatingPromises() };
  },

  checkPromises: throwFloatingFailure,
});
