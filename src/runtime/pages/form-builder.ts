import {
  type Action,
  createField,
  createWidget,
  type Field,
  holdsValue,
  type Link,
  type Page,
  plainText,
  type Script,
  scriptAction,
  type Widget,
} from "../../model/index.js";
import { storedValue } from "../document/stored-value.js";
import { isSafeLink, toXhtml } from "../layout/text/index.js";
import { withHandlers } from "../template/script-catalog.js";
import type { Arrangement, WidgetPlace } from "./arrangement.js";
import type { Contents } from "./content.js";
import { styledIn } from "./input-elements.js";
import { bareField, NOWHERE, submitAction, widgetOf } from "./inputs.js";
import type { Node } from "./node.js";
import { descendantsOf, DO_PREFIX, type Spec } from "./spec.js";
import type { Styles } from "./styles.js";

export interface FieldSources {
  readonly contents: Pick<Contents, "fill" | "valueOf">;
  readonly styles: Styles;
  readonly handlers: readonly Script[];
  readonly formName: string;
  readonly documentNumber: string;
}

export interface BuiltFields {
  readonly fields: Field[];
  /** A radio set, or an input in a header, is one field with several nodes. */
  readonly nodesByName: ReadonlyMap<string, readonly Node[]>;
}

type PlacesOf = (node: Node) => readonly WidgetPlace[];

/** A reference is a part of a URL, unless it is all of it. */
const inUrl = (value: string, isWhole: boolean): string =>
  isWhole ? value.trim() : encodeURIComponent(value.replace(/\p{Cs}/gu, "\ufffd"));

/** The inputs at or below `nodes` that no invisible object hides, in document order. It numbers instances on the way. */
export function visibleInputs(nodes: readonly Node[], into: Node[] = []): Node[] {
  nodes.forEach((node, at) => {
    const before = nodes[at - 1];
    node.index = before?.spec === node.spec ? before.index + 1 : 0;
    if (!node.isVisible) return;
    if (node.settings.input) into.push(node);
    else visibleInputs(node.children, into);
  });
  return into;
}

export function buildFields(inputs: readonly Node[], placesOf: PlacesOf, sources: FieldSources): BuiltFields {
  const ranks = tabRanks(inputs);
  const nodesByName = new Map<string, Node[]>();
  for (const node of inputs) {
    const { fullName } = node;
    if (placesOf(node).length > 0 && !nodesByName.get(fullName)?.push(node))
      nodesByName.set(fullName, [node]);
  }

  const fields = [...nodesByName].flatMap(([name, nodes]) => {
    const widgets = nodes.flatMap((node) =>
      placesOf(node).map((place) => widgetAt(node, place, ranks.get(node), sources)),
    );
    const field = fieldOf(name, nodes, widgets, sources);
    return field.type === "radiobutton" ? [field, ...radioFlags(field)] : field;
  });
  if (inputs.some(({ settings }) => settings.url !== undefined)) {
    fields.push(
      hiddenField(`${DO_PREFIX}form`, sources.formName),
      hiddenField(`${DO_PREFIX}document`, sources.documentNumber),
    );
  }
  return { fields, nodesByName };
}

function widgetAt(
  node: Node,
  { page, rect, caption }: WidgetPlace,
  tabOrder: number | undefined,
  { styles, contents }: FieldSources,
): Widget {
  const setting = styles.textSettingOf(node);
  const widget = widgetOf({ ...node.settings, caption }, setting.style, setting.format?.align, page, rect);
  const value = contents.valueOf(node);
  return {
    ...widget,
    tabOrder,
    styled: typeof value === "string" ? undefined : styledIn(rect, value, setting, node),
  };
}

function fieldOf(
  name: string,
  nodes: readonly Node[],
  widgets: Widget[],
  { contents, handlers }: FieldSources,
): Field {
  const [first] = nodes;
  let field: Field = { ...bareField(name, first?.settings ?? {}), widgets };
  if (!first) return field;

  const isSet = (key: "required" | "readonly"): boolean => nodes.some(({ settings }) => settings[key]);
  const tooltip =
    nodes.find(({ settings }) => settings.tooltip)?.settings.tooltip ??
    (field.type === "radiobutton" ? undefined : first.settings.caption);
  field = {
    ...field,
    required: isSet("required"),
    readOnly: isSet("readonly"),
    tooltip: tooltip && contents.fill(tooltip, first),
  };
  if (holdsValue(field)) {
    const given = typeof first.value === "string" ? contents.valueOf(first) : undefined;
    const value = storedValue(field, given === undefined ? first.value : plainText(given));
    const rich = typeof given === "object" ? { richText: true, richValue: toXhtml(given) } : undefined;
    field = { ...field, value, defaultValue: field.password ? undefined : value, ...rich };
  }

  // Each radio button has its own mouse and focus scripts, and they share the rest.
  for (const [index, { spec }] of nodes.entries()) {
    if (Object.keys(spec.handlers).length === 0 || (index > 0 && spec === first.spec)) continue;
    const scripted = withHandlers(field, spec.handlers, handlers);
    const isOwn = (widget: Widget): boolean =>
      field.type !== "radiobutton" || widget.exportValue === nodes[index]?.settings.choice;
    field = {
      ...scripted,
      widgets: field.widgets.map((widget, at) => (isOwn(widget) && scripted.widgets[at]) || widget),
    };
  }
  const { url, submitAs } = first.settings;
  if (url === undefined) return field;
  const submit = submitAction(contents.fill(url, first, inUrl), submitAs);
  return {
    ...field,
    widgets: field.widgets.map((widget) => ({
      ...widget,
      actions: { ...widget.actions, click: [...(widget.actions.click ?? []), submit] },
    })),
  };
}

/** `Card#1`, `Card#2`...: DocOrigin's 0 or 1 for each button, which `DO.submitForm` brings up to date. */
function radioFlags({ name, value, widgets }: Field): Field[] {
  const choices = [...new Set(widgets.map(({ exportValue }) => exportValue))];
  const stem = name.replace(`.${DO_PREFIX}`, ".");
  const isAnswered = choices.some((choice) => choice === value);
  return choices.map((choice, index) =>
    hiddenField(`${stem}#${index + 1}`, isAnswered ? String(Number(choice === value)) : "", widgets[0]?.page),
  );
}

function hiddenField(name: string, value: string, page = 0): Field {
  return createField({
    name,
    type: "text",
    value,
    defaultValue: value,
    widgets: [createWidget({ page, rect: NOWHERE, display: "hidden" })],
  });
}

/** Those with a `tabOrder` come first. Inside a pane that repeats, it orders each instance by itself. */
function tabRanks(inputs: readonly Node[]): Map<Node, number> {
  const orderOf = ({ tabOrder }: Spec["settings"]): number => tabOrder ?? Number.MAX_SAFE_INTEGER;
  const rowOf = (node: Node | undefined): Node | undefined =>
    node && (rowOf(node.parent) ?? (node.settings.repeat ? node : undefined));
  if (inputs.every(({ settings }) => settings.tabOrder === undefined))
    return new Map(inputs.map((node, rank) => [node, rank]));

  const starts = new Map<Node, number>();
  const keyed = inputs.map((node, at) => {
    const row = rowOf(node);
    if (row && !starts.has(row)) starts.set(row, at);
    const outer = row
      ? Math.min(...descendantsOf(row.spec).map(({ settings }) => orderOf(settings)))
      : orderOf(node.settings);
    return { node, outer, start: (row && starts.get(row)) ?? at, own: orderOf(node.settings) };
  });
  keyed.sort((a, b) => a.outer - b.outer || a.start - b.start || a.own - b.own);
  return new Map(keyed.map(({ node }, rank) => [node, rank]));
}

/** The pages with a link over each label that has a `link`, and each printed field that has `onClick`. */
export function withLinks(
  { pages, clickable }: Arrangement,
  { contents, handlers }: FieldSources,
): readonly Page[] {
  const added = new Map<number, Link[]>();
  for (const [node, own] of clickable) {
    const { link } = node.settings;
    const script = handlers[node.spec.handlers.click ?? -1];
    const uri = link && contents.fill(link, node, inUrl);
    const action: Action | undefined =
      uri && isSafeLink(uri) ? { type: "uri", uri } : script && scriptAction(script);
    if (!action) continue;
    for (const { page, rect } of own) {
      const area = { rect, actions: [action] };
      if (!added.get(page)?.push(area)) added.set(page, [area]);
    }
  }
  return added.size === 0
    ? pages
    : pages.map((page, index) => ({ ...page, links: [...page.links, ...(added.get(index) ?? [])] }));
}
