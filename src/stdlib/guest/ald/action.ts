import type { ActionData, Code } from "../../ald-protocol.js";
import { defineConstants, numbered } from "./ald-object.js";
import { callSite, refuse, refuseValue } from "./errors.js";
import { host } from "./host.js";
import { constant, flag, type Kind, text } from "./kinds.js";
import { defineProperties, INNER, Shelf, Tag, TagTypes } from "./tag.js";

export class Action extends Tag {
  declare actionType: number;
  declare itemName: string;
  declare arguments: string;
  declare state: number;
  declare function: object | string;

  constructor(name: string) {
    super(name, TagTypes.TYPE_PDF_ACTION);
  }

  get [Symbol.toStringTag](): string {
    return "fPDFAction";
  }
}

type Unplaced<Data> = Data extends unknown ? Omit<Data, "site"> : never;
export type Effect = Unplaced<ActionData>;

/** A text may have the braces around it that control streams and bookmarks use. */
export function codeOf(given: object | string): Code {
  if (typeof given !== "string") return { text: Function.prototype.toString.call(given), isFunction: true };
  return { text: /^\s*\{([^]*)\}\s*$/.exec(given)?.[1] ?? given, isFunction: false };
}

export function needed<Owner extends Tag>(
  tag: Owner,
  property: keyof Owner & string,
  meaning: string,
): string {
  const message = `The ${tag[Symbol.toStringTag]} "${tag.name}" has no ${property}.`;
  return (tag[property] as string) || refuse("bad-value", message, `Set it to ${meaning}.`, tag[INNER].site);
}

const script = (action: Action): Effect => ({ type: "script", code: codeOf(action.function) });

const EFFECTS: Readonly<Record<string, (action: Action) => Effect>> = {
  TYPE_JAVASCRIPT: script,
  TYPE_FORMITEM: (action) => ({
    type: "show",
    field: needed(action, "itemName", "the pdfName of a form item"),
    isShown: action.state === 1,
  }),
  TYPE_LAYER: (action) => ({
    type: "layer",
    layer: needed(action, "itemName", "the name of a layer"),
    isShown: action.state === 1,
  }),
  TYPE_MENU: (action) => ({ type: "menu", command: needed(action, "itemName", 'a command such as "Print"') }),
  TYPE_RESETFORM: (action) => ({ type: "reset", group: action.itemName }),
  TYPE_SUBMITFORM: (action) => ({
    type: "submit",
    group: action.itemName,
    url: needed(action, "arguments", "the URL to submit to"),
  }),
  TYPE_GOTO: (action) => ({
    type: "goto",
    bookmark: action.arguments ? action.itemName : needed(action, "itemName", "the name of a bookmark"),
    file: action.arguments,
    newWindow: action.state === 1,
  }),
  TYPE_URI: (action) => ({ type: "uri", uri: needed(action, "itemName", "an address") }),
  TYPE_DOCUMENTOPEN: script,
};

const ActionTypes = numbered(EFFECTS);

const code: Kind<object | string> = {
  unset: "",
  take(given, name) {
    if (typeof given !== "function" && typeof given !== "string")
      refuseValue(name, given, "Give a function.");
    host.aldCompile(codeOf(given), callSite());
    return given;
  },
  spell: (held) =>
    `{${typeof held === "string" ? codeOf(held).text : host.aldCompile(codeOf(held), callSite())}}`,
};

defineConstants(Action, { ActionTypes });
defineProperties(Action, {
  actionType: constant(ActionTypes),
  itemName: text,
  arguments: text,
  state: { unset: 0, take: (given, name) => Number(flag().take(given, name)) },
  function: code,
});

export function describeAction(action: Action): ActionData {
  const effectOf = Object.values(EFFECTS)[action.actionType] ?? script;
  return { ...effectOf(action), site: action[INNER].site };
}

export const actions = new Shelf<Action>("action", "createPDFAction");
