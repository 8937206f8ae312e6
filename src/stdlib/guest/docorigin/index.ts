import { type DocOriginGlobal, REFUSED_GLOBALS } from "../../globals.js";
import { running } from "../running.js";
import { dataRoot, viewOf as dataView } from "./data-view.js";
import { type DocumentNode, documentRoot } from "./document-tree.js";
import { DOM, DOMValue, viewOf } from "./document-view.js";
import { _file } from "./files.js";
import { _auto, _job, _printer, _sendmail, refused } from "./job.js";
import { logging } from "./logging.js";
import { _profile } from "./profile.js";
import { _cache, _session } from "./stores.js";
import { _fromDOUnits, _toDOUnits } from "./units.js";

function pageOf(node: DocumentNode | undefined): DocumentNode | undefined {
  return !node || node.data.kind === "page" ? node : pageOf(node.parent);
}

const lookUps = {
  DOM: (path: unknown) => DOM(running.node, path),
  DOMValue: (path: unknown) => DOMValue(running.node, path),
};

const GLOBALS = {
  get _document() {
    return viewOf(documentRoot());
  },
  get _page() {
    return viewOf(pageOf(running.node)) ?? undefined;
  },
  get _data() {
    return dataView(dataRoot());
  },
  ...lookUps,
  _DOM: lookUps.DOM,
  _DOMValue: lookUps.DOMValue,
  _printer,
  _sendmail,
  _cache,
  _session,
  _job,
  _auto,
  _profile,
  _file,
  _toDOUnits,
  _fromDOUnits,
  ...logging,
} satisfies Record<Exclude<DocOriginGlobal, (typeof REFUSED_GLOBALS)[number]>, unknown>;

export function installDocOrigin(): void {
  Object.defineProperties(globalThis, Object.getOwnPropertyDescriptors(GLOBALS));
  for (const name of REFUSED_GLOBALS) Reflect.set(globalThis, name, refused(name));
}
