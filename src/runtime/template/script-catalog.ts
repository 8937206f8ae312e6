import {
  type Action,
  FIELD_TRIGGERS,
  type Field,
  type FieldTrigger,
  MERGE_EVENTS,
  type MergeEvent,
  type Script,
  scriptAction,
  type ScriptSource,
  type WidgetTrigger,
} from "../../model/index.js";
import type { ObjectScripts } from "../../stdlib/index.js";
import { READER_KEYS, type ReaderKey } from "./script-schemas.js";
import type { KeyPath, TemplateFile } from "./template-file.js";

export interface MergeScriptEntry {
  readonly source: ScriptSource;
  readonly event: MergeEvent;
  /** The names from the form down to the object that carries the script. */
  readonly object: readonly string[];
}

export interface HandlerEntry {
  readonly source: ScriptSource;
  readonly field: string;
  readonly trigger: FieldTrigger | WidgetTrigger;
}

/** The number of the handler that a field runs for each trigger. */
export type FieldHandlers = Partial<Record<FieldTrigger | WidgetTrigger, number>>;

/** Numbers a template's scripts as they are met, so that they can be checked and compiled together. */
export class ScriptCatalog {
  readonly mergeScripts: MergeScriptEntry[] = [];
  readonly handlers: HandlerEntry[] = [];

  constructor(private readonly file: TemplateFile) {}

  /** `scripts` is the `merge` section at `path`. */
  addMergeScripts(
    path: KeyPath,
    scripts: Partial<Record<MergeEvent, string>> | undefined,
    object: readonly string[],
  ): ObjectScripts | undefined {
    if (!scripts) return undefined;
    const numbers: ObjectScripts = {};
    for (const event of MERGE_EVENTS) {
      const text = scripts[event];
      if (text === undefined) continue;
      const source = this.file.scriptAt([...path, event], text);
      numbers[event] = this.mergeScripts.push({ source, event, object }) - 1;
    }
    return numbers;
  }

  /** `tags` belongs to the flow at `path`. A flow is formatted at the end of `dataMerged`. */
  addTags(
    path: KeyPath,
    tags: Readonly<Record<string, string>> = {},
    object: readonly string[],
  ): Record<string, number> {
    const add = (at: KeyPath, text: string): number =>
      this.mergeScripts.push({ source: this.file.scriptAt(at, text), event: "dataMerged", object }) - 1;
    const numbers = Object.entries(tags).map(
      ([name, text]) => [name, add([...path, "tags", name], text)] as const,
    );
    // An event fires only if it has a script, and a flow with no tags still has text to write.
    if (numbers.length === 0) add([...path, "flow"], "");
    return Object.fromEntries(numbers);
  }

  /** `scripts` is the `reader` section of `field`, at `path`. */
  addHandlers(
    path: KeyPath,
    scripts: Partial<Record<ReaderKey, string>> | undefined,
    field: string,
  ): FieldHandlers {
    const numbers: FieldHandlers = {};
    for (const key of READER_KEYS) {
      const text = scripts?.[key];
      if (text === undefined) continue;
      const trigger = key === "onClick" ? "click" : key;
      const source = this.file.scriptAt([...path, key], text);
      numbers[trigger] = this.handlers.push({ source, field, trigger }) - 1;
    }
    return numbers;
  }
}

/** `field` with its handlers in place of whatever it ran for those triggers. */
export function withHandlers(field: Field, handlers: FieldHandlers, compiled: readonly Script[]): Field {
  const onField: Record<string, Action[]> = {};
  const onWidgets: Record<string, Action[]> = {};
  for (const [trigger, number] of Object.entries(handlers)) {
    const script = compiled[number];
    const holder = FIELD_TRIGGERS.includes(trigger as FieldTrigger) ? onField : onWidgets;
    if (script) holder[trigger] = [scriptAction(script)];
  }
  const widgets =
    Object.keys(onWidgets).length === 0
      ? field.widgets
      : field.widgets.map((widget) => ({ ...widget, actions: { ...widget.actions, ...onWidgets } }));
  return { ...field, actions: { ...field.actions, ...onField }, widgets };
}
