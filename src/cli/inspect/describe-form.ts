import {
  type Action,
  exportValues,
  type Field,
  type FieldValue,
  type Form,
  isToggle,
  type Rect,
} from "../../model/index.js";

/** The shape of `inspect --json`, which programs rely on. It is kept apart from `Form`, which may change. */
export interface FormDescription {
  pages: number;
  fields: FieldDescription[];
  calculationOrder: readonly string[];
  /** Document scripts by name, then the document's and the pages' actions by trigger. */
  scripts: { name: string; source: string }[];
}

export interface FieldDescription {
  name: string;
  type: Field["type"];
  value: FieldValue;
  readOnly: boolean;
  required: boolean;
  hidden: boolean;
  tooltip?: string;
  maxLength?: number;
  /** The values that it takes, for a check box, a radio set, a list or a combo box. */
  options?: readonly { value: string; label: string }[];
  /** Pages count from 1. */
  widgets: { page: number | null; rect: Rect }[];
  /** By trigger. */
  scripts: Record<string, string>;
}

function sourcesOf(
  actions: Readonly<Record<string, readonly Action[] | undefined>>,
): [trigger: string, source: string][] {
  return Object.entries(actions).flatMap(([trigger, list = []]) => {
    const sources = list.map((action) =>
      action.type === "javascript" ? action.script.source : `/* ${JSON.stringify(action)} */`,
    );
    return sources.length === 0 ? [] : [[trigger, sources.join("\n")]];
  });
}

function describeField(field: Field): FieldDescription {
  const { name, type, value, readOnly = false, required = false, tooltip, maxLength, widgets } = field;
  const scripts = new Map<string, Set<string>>();
  for (const [trigger, source] of [field, ...widgets].flatMap(({ actions }) => sourcesOf(actions))) {
    scripts.set(trigger, (scripts.get(trigger) ?? new Set<string>()).add(source));
  }
  return {
    name,
    type,
    value,
    readOnly,
    required,
    hidden: widgets.every(({ display }) => display === "hidden"),
    tooltip,
    maxLength,
    options: isToggle(field)
      ? exportValues(field).map((state) => ({ value: state, label: state }))
      : field.choices,
    widgets: widgets.map(({ page, rect }) => ({ page: page < 0 ? null : page + 1, rect })),
    scripts: Object.fromEntries([...scripts].map(([trigger, sources]) => [trigger, [...sources].join("\n")])),
  };
}

export function describeForm({
  fields,
  pages,
  calculationOrder,
  documentScripts,
  actions,
}: Form): FormDescription {
  const named = (prefix: string, sources: [string, string][]): FormDescription["scripts"] =>
    sources.map(([trigger, source]) => ({ name: `${prefix} ${trigger}`, source }));
  return {
    pages: pages.length,
    fields: fields.map(describeField),
    calculationOrder,
    scripts: [
      ...documentScripts.map(({ name, script }) => ({ name, source: script.source })),
      ...named("document", sourcesOf(actions)),
      ...pages.flatMap((page, index) => named(`page ${index + 1}`, sourcesOf(page.actions))),
    ],
  };
}
