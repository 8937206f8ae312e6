import type { FieldValue } from "../../model/index.js";
import type { FieldChange, FieldRecord, WidgetRecord } from "../protocol.js";
import { host } from "./host.js";

const edited: FieldState[] = [];
let moment = 0;

/** Counts the changes of value so far. */
export const presentMoment = (): number => moment;

/** One terminal field as scripts have left it. It remembers their edits until the host collects them. */
export class FieldState {
  readonly name: string;
  isRemoved = false;
  /** True while the field's own Validate or Format script runs, which an assignment must not start again. */
  isBusy = false;
  /** The moment at which its value last changed. */
  changedAt = 0;
  /** The last value that a script read, and what it read it as. */
  lastRead: FieldValue | undefined;
  readAs: unknown;
  private fetchedWidgets: WidgetRecord[] | undefined;
  private change: FieldChange | undefined;

  constructor(public data: FieldRecord) {
    this.name = data.name;
  }

  get widgets(): readonly WidgetRecord[] {
    return (this.fetchedWidgets ??= host.widgets(this.name));
  }

  /** Takes what the host says, which is no edit. */
  reload(data: FieldRecord): void {
    this.data = data;
    this.isRemoved = false;
    this.changedAt = ++moment;
    this.fetchedWidgets = undefined;
  }

  /** Takes a value that the host has already stored. */
  reloadValue(value: FieldValue): void {
    const data: { value: FieldValue; formatted?: string } = this.data;
    data.value = value;
    if (data.formatted !== undefined) data.formatted = undefined;
    this.changedAt = ++moment;
  }

  edit<Key extends keyof FieldRecord>(key: Key, value: FieldRecord[Key]): void {
    if (this.data[key] === value) return;
    this.data[key] = value;
    if (key === "value") this.changedAt = ++moment;
    this.pendingChange()[1][key] = value ?? null;
  }

  editWidget<Key extends keyof WidgetRecord>(index: number, key: Key, value: WidgetRecord[Key]): void {
    const widget = this.widgets[index];
    if (!widget || isSame(widget[key], value)) return;
    widget[key] = value;
    const patches = (this.pendingChange()[2] ??= {});
    (patches[index] ??= {})[key] = value ?? null;
  }

  takeChange(): FieldChange {
    const change = this.pendingChange();
    this.change = undefined;
    return change;
  }

  private pendingChange(): FieldChange {
    if (!this.change) edited.push(this);
    return (this.change ??= [this.name, {}]);
  }
}

function isSame(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}

/** The edits since the last call. */
export function takeChanges(): FieldChange[] {
  return edited.splice(0).map((state) => state.takeChange());
}

/** For a host function that looks at the form. */
export function sendChanges(): void {
  if (edited.length > 0) host.applyChanges(takeChanges());
}
