import type { DocumentTrigger } from "../../../model/index.js";
import { runDocumentScript } from "../dispatch.js";
import { oneOf } from "../errors.js";
import { toText } from "../event.js";
import { host } from "../host.js";
import { combine, conform, constantMembers } from "../members.js";
import { attachmentMembers } from "./attachments.js";
import { DOCUMENT_EVENTS, documentRecord, editDocument, scriptActions } from "./document.js";
import { extraMembers } from "./extras.js";
import { formMembers } from "./form.js";
import { infoMembers } from "./info.js";
import { layerMembers } from "./layers.js";
import { outputMembers } from "./output.js";
import { pageMembers } from "./pages.js";
import { viewMembers, WINDOW } from "./view.js";

const scriptMembers = {
  setAction(given: unknown, code: unknown): void {
    const triggers = (Object.keys(DOCUMENT_EVENTS) as DocumentTrigger[]).filter((key) => key !== "open");
    const name = oneOf(
      "Doc.setAction's cTrigger",
      triggers.map((key) => DOCUMENT_EVENTS[key]),
      given,
    );
    const trigger = triggers.find((key) => DOCUMENT_EVENTS[key] === name) as DocumentTrigger;
    editDocument({ actions: { ...documentRecord().actions, [trigger]: scriptActions(code) } });
  },
  addScript(name: unknown, code: unknown): void {
    const script = host.addScript(toText(code));
    host.setDocumentScript(toText(name), script);
    runDocumentScript(script, toText(name));
  },
  removeScript: (name: unknown): void => host.setDocumentScript(toText(name), null),
};

/** Settings of a window that nobody sees. They keep what they are given. */
const settings = {
  baseURL: "",
  delay: false,
  disclosed: false,
  hostContainer: undefined,
  noautocomplete: undefined,
  nocache: undefined,
  spellDictionaryOrder: [],
  spellLanguageOrder: [],
};

/** True of every document that is shown in its own window as an AcroForm. */
const facts = constantMembers({
  dynamicXFAForm: false,
  XFAForeground: false,
  xfa: undefined,
  external: false,
  hidden: false,
  collection: null,
  isModal: false,
  permStatusReady: true,
  requiresFullSave: false,
  selectedAnnots: undefined,
  mouseX: 0,
  mouseY: 0,
  innerAppWindowRect: WINDOW,
  innerDocWindowRect: WINDOW,
  outerAppWindowRect: WINDOW,
  outerDocWindowRect: WINDOW,
  pageWindowRect: WINDOW,
});

/** The Doc is the global object, so that its members work with `this.` and without. */
export function installDoc(): void {
  combine(
    globalThis,
    settings,
    facts,
    formMembers,
    pageMembers,
    viewMembers,
    infoMembers,
    layerMembers,
    outputMembers,
    scriptMembers,
    extraMembers,
    attachmentMembers,
  );
  Object.defineProperty(globalThis, Symbol.toStringTag, { value: "Doc" });
  conform("Doc", globalThis);
}
