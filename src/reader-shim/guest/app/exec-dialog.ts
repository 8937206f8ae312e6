import { didYouMean, type JsonObject } from "../../../model/index.js";
import { diagnosticError } from "../../../sandbox/guest/index.js";
import { toText, traceCall } from "../event.js";
import { host } from "../host.js";
import { conform } from "../members.js";

interface Element {
  readonly type?: string;
  readonly name?: string;
  readonly item_id?: string;
  readonly group_id?: string;
  readonly elements?: readonly Element[];
}

/** A list's value: each entry's number is positive if it is chosen. In a tree, an entry may be a list again. */
interface List {
  [label: string]: number | List;
}

const LISTS = ["list_box", "hier_list_box", "popup"];
const SWITCHES = ["check_box", "radio"];

const flatten = (element: Element): Element[] => [element, ...(element.elements ?? []).flatMap(flatten)];

const refuse = (message: string, hint?: string): never => {
  throw diagnosticError("bad-answer", message, hint);
};

/** One showing of a dialog box. */
class Showing {
  readonly values: Record<string, unknown> = {};
  ending: string | undefined;
  private readonly items = new Map<string, Element>();
  private readonly unusable = new Map<string, Set<string>>();

  /** What the monitor's handlers are given. */
  private readonly dialog = conform("Dialog", {
    load: (values: object) => void Object.assign(this.values, values),
    store: (): unknown => JSON.parse(JSON.stringify(this.values)),
    enable: (states: object) => this.restrict("disabled", states),
    visible: (states: object) => this.restrict("hidden", states),
    focus: (id: unknown) => traceCall("Dialog.focus", toText(id)),
    end: (id: unknown = "cancel") => void (this.ending = toText(id)),
  });

  constructor(
    private readonly monitor: Record<string, unknown>,
    description: Element,
  ) {
    for (const element of flatten(description)) {
      const { item_id: id, type = "" } = element;
      if (id === undefined) continue;
      this.items.set(id, element);
      if (type === "edit_text" || LISTS.includes(type) || SWITCHES.includes(type))
        this.values[id] = type === "edit_text" ? "" : LISTS.includes(type) ? {} : false;
    }
  }

  handle(name: string): unknown {
    const handler = this.monitor[name];
    return typeof handler === "function"
      ? (Reflect.apply(handler, this.monitor, [this.dialog]) as unknown)
      : undefined;
  }

  enter(id: string, value: unknown): void {
    const { type = "", group_id: group } = this.usable(id);
    if (type === "radio")
      for (const [other, item] of this.items)
        if (item.type === type && item.group_id === group) this.values[other] = false;
    if (LISTS.includes(type)) this.values[id] = this.choose(id, toText(value));
    else this.values[id] = SWITCHES.includes(type) ? Boolean(value) : toText(value);
    this.handle(id);
  }

  press(button: string): void {
    if (button === "cancel") this.ending = button;
    else if (button === "ok") {
      if (this.handle("validate") === false) return;
      this.handle("commit");
      this.ending ??= button;
    } else {
      if (button !== "other") this.usable(button);
      this.handle(button);
    }
  }

  private choose(id: string, wanted: string): List {
    const labels: string[] = [];
    const mark = (list: List): List =>
      Object.fromEntries(
        Object.entries(list).map(([label, entry]): [string, List[string]] => {
          if (typeof entry === "object") return [label, mark(entry)];
          labels.push(label);
          return [label, (Math.abs(entry) || 1) * (label === wanted ? 1 : -1)];
        }),
      );
    const marked = mark(Object(this.values[id]) as List);
    return labels.includes(wanted)
      ? marked
      : refuse(`The dialog's list "${id}" has no "${wanted}".`, didYouMean(wanted, labels));
  }

  private usable(id: string): Element {
    const [reason] = this.unusable.get(id) ?? [];
    if (reason) refuse(`The dialog's item "${id}" is ${reason}.`);
    return this.items.get(id) ?? refuse(`The dialog has no item "${id}".`, didYouMean(id, this.items.keys()));
  }

  private restrict(reason: string, states: object): void {
    for (const [id, isAllowed] of Object.entries(states)) {
      const reasons = this.unusable.get(id) ?? new Set();
      this.unusable.set(id, reasons);
      if (isAllowed) reasons.delete(reason);
      else reasons.add(reason);
    }
  }
}

export function execDialog(given: unknown): string {
  const monitor = Object(given) as Record<string, unknown> & { description?: Element };
  const { description } = monitor;
  if (!description) throw new TypeError("app.execDialog needs an object with a description.");
  const showing = new Showing(monitor, description);
  traceCall("app.execDialog", description.name);
  showing.handle("initialize");
  if (showing.ending === undefined) {
    const question = { title: description.name, values: showing.values as JsonObject };
    const { values = {}, press = "ok" } = host.ask("dialog", question, {}) as {
      values?: object;
      press?: string | string[];
    };
    for (const [id, value] of Object.entries(values)) showing.enter(id, value);
    for (const button of [press].flat()) if (showing.ending === undefined) showing.press(button);
  }
  showing.handle("destroy");
  // With no answer left, the person gives up on a dialog that will not close.
  return showing.ending ?? "cancel";
}
