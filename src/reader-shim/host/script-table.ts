import type { Action, Actions, Script } from "../../model/index.js";
import type { ActionRecord, ActionRecords } from "../protocol.js";

/** Numbers scripts for the guest. Forms repeat a few sources hundreds of times, and those share a number. */
export class ScriptTable {
  private readonly scripts: Script[] = [];
  private readonly numbers = new Map<Script | string, number>();
  private readonly first: number;

  /** `base` must not grow any more. It is shared, and what is added here goes when this table does. */
  constructor(private readonly base?: ScriptTable) {
    this.first = base ? base.first + base.scripts.length : 0;
  }

  numberOf(script: Script): number {
    const key = script.map ? script : script.source;
    let number = this.find(key);
    if (number === undefined) this.numbers.set(key, (number = this.first + this.scripts.push(script) - 1));
    return number;
  }

  at(number: number): Script | undefined {
    return number < this.first ? this.base?.at(number) : this.scripts[number - this.first];
  }

  toRecords<Trigger extends string>(actions: Actions<Trigger>): ActionRecords<Trigger> {
    return mapActions(actions, (action: Action): ActionRecord =>
      action.type === "javascript" ? { type: "javascript", script: this.numberOf(action.script) } : action,
    );
  }

  toActions<Trigger extends string>(records: ActionRecords<Trigger>): Actions<Trigger> {
    return mapActions(records, (record: ActionRecord): Action =>
      record.type === "javascript"
        ? { type: "javascript", script: this.at(record.script) as Script }
        : record,
    );
  }

  private find(key: Script | string): number | undefined {
    return this.base?.find(key) ?? this.numbers.get(key);
  }
}

type ByTrigger<Trigger extends string, Item> = { readonly [T in Trigger]?: readonly Item[] };

function mapActions<Trigger extends string, From, To>(
  actions: ByTrigger<Trigger, From>,
  convert: (action: From) => To,
): ByTrigger<Trigger, To> {
  const entries = Object.entries<readonly From[] | undefined>(actions);
  const converted = entries.flatMap(([trigger, list]) =>
    list?.length ? [[trigger, list.map(convert)]] : [],
  );
  return Object.fromEntries(converted) as ByTrigger<Trigger, To>;
}
