import type { Field, Form } from "../../model/index.js";
import type { DialectTask } from "./dialect-task.js";

/** The dialects of one task. They stand between the draft and the form's own scripts, unknown to both. */
export class TaskDialects {
  private last: { readonly own: Form; readonly amended: Form } | undefined;
  /** What the form's own scripts made of each field that a dialect added. */
  private readonly settledAs = new WeakMap<Field, Field>();

  constructor(private readonly tasks: readonly DialectTask[]) {}

  get host(): object {
    return Object.assign({}, ...this.tasks.map(({ host }) => host)) as object;
  }

  get isStale(): boolean {
    return this.tasks.some(({ isStale }) => isStale);
  }

  async amend(own: Form): Promise<Form> {
    let amended = own;
    for (const task of this.tasks) amended = (await task.amend?.(amended)) ?? amended;
    this.last = amended === own ? undefined : { own, amended };
    if (!this.last) return own;
    return { ...amended, fields: amended.fields.map((field) => this.settledAs.get(field) ?? field) };
  }

  /** `settled` as the draft should see it: without what the last `amend` added. */
  withdraw(settled: Form): Form {
    if (!this.last) return settled;
    const { own, amended } = this.last;
    const [ownFields, amendedFields] = [byName(own), byName(amended)];
    const fields = settled.fields.flatMap((field) => {
      const [before, given] = [ownFields.get(field.name), amendedFields.get(field.name)];
      if (!given || given === before) return field;
      this.settledAs.set(given, field);
      return before ? { ...before, value: field.value, formatted: field.formatted } : [];
    });
    const amendedKeys = (Object.keys(amended) as (keyof Form)[]).filter((key) => amended[key] !== own[key]);
    return { ...settled, ...Object.fromEntries(amendedKeys.map((key) => [key, own[key]])), fields };
  }
}

function byName({ fields }: Form): Map<string, Field> {
  return new Map(fields.map((field) => [field.name, field]));
}
