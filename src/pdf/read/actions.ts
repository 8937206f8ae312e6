import type { Action, Actions, FieldSelection, LayerChange } from "../../model/index.js";
import { isArray, type Dict, type Lookup, type PdfValue } from "../objects/index.js";
import {
  entriesOf,
  LAYER_STATES,
  meaningOf,
  MEDIA_OPERATIONS,
  RELATIVE_VIEWS,
  SUBMIT_FLAGS,
  SUBMIT_FORMATS,
} from "../spelling.js";
import { readDestination } from "./destinations.js";
import type { Structure } from "./structure.js";
import { idOf, withoutUndefined } from "./values.js";

type Entry = PdfValue | undefined;

/** The dictionaries that actions were read from, which may say more than the model does. */
export interface ActionOrigins {
  readonly byAction: Map<Action, Dict>;
  /** By the `id` of an action of type "other". */
  readonly unmodelled: Dict[];
}

/** An action and all that its `/Next` leads to, in running order. Each runs once, so a circle ends. */
export function actionChain(pdf: Lookup, first: Entry): Dict[] {
  const chain = new Set<Dict>();
  for (const pending = [first]; pending.length > 0;) {
    const dict = pdf.dict(pending.pop());
    if (!dict || chain.has(dict)) continue;
    chain.add(dict);
    for (const next of pdf.list(dict.Next).toReversed()) pending.push(next);
  }
  return [...chain];
}

/** Reads actions (ISO 32000-1, 12.6). */
export class ActionReader {
  readonly origins: ActionOrigins = { byAction: new Map(), unmodelled: [] };
  private readonly known = new Map<Dict, Action>();

  constructor(private readonly structure: Structure) {}

  /** Takes a bare destination too, as `/OpenAction` and a link's `/Dest` may be. */
  chain(value: Entry): Action[] {
    const { pdf } = this.structure;
    const found = pdf.resolve(value);
    if (found === undefined) return [];
    const dicts = actionChain(pdf, pdf.dict(found) ?? { S: "GoTo", D: found });
    return dicts.map((dict) => this.known.get(dict) ?? this.read(dict));
  }

  triggers<Trigger extends string>(keys: Record<Trigger, string>, additional: Entry): Actions<Trigger> {
    const dict = this.structure.pdf.dict(additional);
    const actions: { [T in Trigger]?: Action[] } = {};
    for (const [trigger, key] of dict ? entriesOf(keys) : []) {
      const chain = this.chain(dict?.[key]);
      if (chain.length > 0) actions[trigger] = chain;
    }
    return actions;
  }

  private read(dict: Dict): Action {
    const kind = this.structure.pdf.name(dict.S) ?? "";
    const action = withoutUndefined<Action>(
      READERS.get(kind)?.(dict, this.structure) ?? {
        type: "other",
        kind,
        id: this.origins.unmodelled.push(dict) - 1,
      },
    );
    this.known.set(dict, action);
    if (action.type !== "javascript") this.origins.byAction.set(action, dict);
    return action;
  }
}

type Reader = (dict: Dict, structure: Structure) => Action | undefined;

const READERS = new Map(
  Object.entries<Reader>({
    JavaScript: (dict, { pdf }) => ({
      type: "javascript",
      script: { source: withoutFinalNul(pdf.text(dict.JS) ?? "") },
    }),
    URI: (dict, { pdf }) => ({ type: "uri", uri: pdf.text(dict.URI) ?? "" }),
    Named: (dict, { pdf }) => ({ type: "named", name: pdf.text(dict.N) ?? "" }),
    ResetForm: (dict, structure) => ({ type: "reset", fields: readSelection(dict, structure) }),
    SubmitForm: readSubmit,
    SetOCGState: readLayerChanges,
    Hide: (dict, structure) => ({
      type: "hide",
      fields: readFieldNames(dict.T, structure),
      hide: structure.pdf.resolve(dict.H) !== false,
    }),
    GoTo(dict, structure) {
      const destination = readDestination(structure, dict.D);
      return destination === undefined ? undefined : { type: "goto", destination };
    },
    GoToR: (dict, structure) => ({
      type: "gotoFile",
      file: readFileName(dict.F, structure),
      destination: readDestination(structure, dict.D) ?? { page: 0 },
      newWindow: structure.pdf.resolve(dict.NewWindow) === true || undefined,
    }),
    GoTo3DView(dict, { pdf }) {
      const media = pdf.text(pdf.at(dict.TA).NM);
      const view = meaningOf(RELATIVE_VIEWS, dict.V) ?? pdf.text(dict.V) ?? pdf.number(dict.V)?.toString();
      return media && view ? { type: "view3d", media, view } : undefined;
    },
    Rendition(dict, { pdf }) {
      const media = pdf.text(pdf.at(dict.AN).NM);
      const command = meaningOf(MEDIA_OPERATIONS, pdf.number(dict.OP));
      return media && command ? { type: "mediaCommand", media, command } : undefined;
    },
  }),
);

/** Some producers write the terminator of a C string. */
function withoutFinalNul(source: string): string {
  return source.endsWith("\0") ? source.slice(0, -1) : source;
}

function readSubmit(dict: Dict, structure: Structure): Action {
  const flags = structure.pdf.number(dict.Flags) ?? 0;
  const isSet = (flag: number): true | undefined => (flags & flag) !== 0 || undefined;
  return {
    type: "submit",
    url: readFileName(dict.F, structure),
    format: entriesOf(SUBMIT_FORMATS).find(([, flag]) => isSet(flag))?.[0] ?? "fdf",
    fields: readSelection(dict, structure),
    includeEmpty: isSet(SUBMIT_FLAGS.includeEmpty),
    useGet: isSet(SUBMIT_FLAGS.useGet),
    canonicalDates: isSet(SUBMIT_FLAGS.canonicalDates),
  };
}

export function readSelection(dict: Dict, structure: Structure): FieldSelection | undefined {
  if (!isArray(structure.pdf.resolve(dict.Fields))) return undefined;
  const names = readFieldNames(dict.Fields, structure);
  return (structure.pdf.number(dict.Flags) ?? 0) & SUBMIT_FLAGS.exclude
    ? { names, exclude: true }
    : { names };
}

function readFieldNames(value: Entry, { pdf, fields }: Structure): string[] {
  return pdf.list(value).flatMap((item) => fields.names.get(idOf(item)) ?? pdf.text(item) ?? []);
}

function readFileName(value: Entry, { pdf }: Structure): string {
  const specification = pdf.at(value);
  return pdf.text(specification.UF ?? specification.F ?? value) ?? "";
}

function readLayerChanges(dict: Dict, { pdf }: Structure): Action {
  const changes: LayerChange[] = [];
  let state: LayerChange["state"] | undefined;
  for (const item of pdf.array(dict.State)) {
    state = meaningOf(LAYER_STATES, item) ?? state;
    const layer = pdf.text(pdf.at(item).Name);
    if (state && layer !== undefined) changes.push({ layer, state });
  }
  return { type: "layers", changes };
}
