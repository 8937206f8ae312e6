import {
  fail,
  warningDiagnostic,
  type Action,
  type Actions,
  type Destination,
  type FieldSelection,
  type Script,
  type SubmitAction,
} from "../../model/index.js";
import { compressed } from "../file/index.js";
import { ownEntry, PdfString, textName, textString, type Dict, type PdfValue } from "../objects/index.js";
import { entriesOf, LAYER_STATES, RELATIVE_VIEWS, SUBMIT_FLAGS, SUBMIT_FORMATS } from "../spelling.js";
import { nonEmpty, same } from "./changes.js";
import type { Draft } from "./draft.js";
import { mediaAnnotation, mediaCommand } from "./media.js";

/** Acrobat is known to cut longer strings, so a longer script goes in a stream. */
const LONGEST_SCRIPT_STRING = 32_767;

/**
 * The first action, with the others as its `/Next`. Those that were in `before` too are written as they
 * were read.
 */
export function writeChain(
  draft: Draft,
  actions: readonly Action[] = [],
  before: readonly Action[] = [],
): Dict | undefined {
  const { byAction } = draft.source.origins;
  const dicts = actions.map((action) => {
    const original = byAction.get(before.find((earlier) => same(earlier, action)) ?? action);
    return original ?? writeAction(draft, action);
  });
  const [first, ...rest] = dicts.map((dict): Dict => ({ ...dict, Next: undefined }));
  return first && { ...first, Next: rest.length === 1 ? rest[0] : nonEmpty(rest) };
}

/** The entries of `/AA` for the triggers whose actions changed. */
export function changedTriggers<Trigger extends string>(
  draft: Draft,
  keys: Record<Trigger, string>,
  before: Actions<NoInfer<Trigger>> | undefined,
  after: Actions<NoInfer<Trigger>>,
): Dict {
  const entries: Record<string, PdfValue | undefined> = {};
  if (before === after) return entries;
  for (const trigger in keys) {
    if (same(before?.[trigger], after[trigger])) continue;
    entries[keys[trigger]] = writeChain(draft, after[trigger], before?.[trigger]);
  }
  return entries;
}

export function writeScript({ pdf }: Draft, { source }: Script): Dict {
  const text = textString(source);
  const isLong = text.bytes.length > LONGEST_SCRIPT_STRING;
  return { S: "JavaScript", JS: isLong ? pdf.add(compressed({}, Buffer.from(text.bytes, "latin1"))) : text };
}

function writeAction(draft: Draft, action: Action): Dict {
  switch (action.type) {
    case "javascript":
      return writeScript(draft, action.script);
    case "submit":
      return writeSubmit(action);
    case "reset":
      return { S: "ResetForm", ...selectionEntries(action.fields) };
    case "hide":
      return { S: "Hide", T: oneOrMany(action.fields.map(textString)), H: action.hide };
    case "uri":
      return { S: "URI", URI: urlString(action.uri) };
    case "goto":
      return { S: "GoTo", D: writeDestination(draft, action.destination) };
    case "gotoFile": {
      const { file, destination, newWindow } = action;
      const target =
        typeof destination === "string" ? textString(destination) : view(destination.page, destination);
      const name = textString(file.replaceAll("\\", "/"));
      return { S: "GoToR", F: { Type: "Filespec", F: name, UF: name }, D: target, NewWindow: newWindow };
    }
    case "named":
      return { S: "Named", N: textName(action.name) };
    case "layers":
      return {
        S: "SetOCGState",
        State: action.changes.flatMap(({ layer, state }) => [LAYER_STATES[state], draft.layer(layer)]),
      };
    case "view3d":
      return { S: "GoTo3DView", TA: mediaAnnotation(draft, action.media), V: writeView3d(action.view) };
    case "mediaCommand":
      return mediaCommand(draft, action.media, action.command);
    case "other":
      return (
        draft.source.origins.unmodelled[action.id ?? -1] ??
        fail("unsupported-action", `A ${action.kind} action can be kept in a PDF, but not added to one.`)
      );
  }
}

function oneOrMany(items: readonly PdfValue[]): PdfValue | undefined {
  return items.length === 1 ? items[0] : items;
}

function writeSubmit(action: SubmitAction): Dict {
  const settings = { ...action, exclude: action.fields?.exclude };
  const flags = entriesOf(SUBMIT_FLAGS).reduce(
    (bits, [name, bit]) => (settings[name] ? bits | bit : bits),
    0,
  );
  return {
    S: "SubmitForm",
    F: { FS: "URL", F: urlString(action.url) },
    ...selectionEntries(action.fields),
    Flags: flags | SUBMIT_FORMATS[action.format],
  };
}

function selectionEntries(fields: FieldSelection | undefined): Dict {
  return { Fields: fields?.names.map(textString), Flags: fields?.exclude ? SUBMIT_FLAGS.exclude : undefined };
}

/** A URL in a PDF is 7-bit ASCII (ISO 32000-1, table 206). */
function urlString(url: string): PdfString {
  const escape = (run: string): string =>
    Buffer.from(run).toString("hex").toUpperCase().replace(/../g, "%$&");
  return new PdfString(url.replace(/[^ -~]+/g, escape));
}

function writeView3d(name: string): PdfValue {
  return ownEntry(RELATIVE_VIEWS, name) ?? (/^\d+$/.test(name) ? Number(name) : textString(name));
}

export function writeDestination(draft: Draft, destination: Destination): PdfValue {
  if (typeof destination !== "string") return view(draft.page(destination.page), destination);
  if (!Object.hasOwn(draft.form.destinations, destination)) {
    const message = `A link leads to the destination "${destination}", which the document does not have.`;
    draft.options.onWarning?.(warningDiagnostic("unknown-destination", message));
  }
  return draft.originalDestinations.get(destination)?.key ?? textString(destination);
}

function view(page: PdfValue, { left, top }: Exclude<Destination, string>): PdfValue {
  return left === undefined && top === undefined
    ? [page, "Fit"]
    : [page, "XYZ", left ?? null, top ?? null, null];
}
