import { type Field, type Form, type Inline, scriptAction } from "../../../model/index.js";
import type { ActionData, AldOutput, FlowInline } from "../../../stdlib/index.js";
import type { DraftFlows } from "../../document/design.js";
import { checkTargets, toAction } from "./actions.js";
import { fieldsOf } from "./fields.js";
import { actionsOf } from "./item.js";
import { withMedia } from "./media.js";
import type { Resolver } from "./resolver.js";

/** A mark lies on its line's baseline. A viewer shows this many points above that. */
const HEADROOM = 30;

/** It sorts after the template's own Reader script. */
const OPEN_SCRIPT_NAME = "~open-action";

/** Hands each flow its text, ahead of the layout. */
export function fillFlows(output: AldOutput, flows: DraftFlows | undefined, resolver: Resolver): void {
  const links = output.links.map((data) => [toAction(data, resolver)]);
  const linked = (item: FlowInline): Inline =>
    item.type === "text" && item.link !== undefined
      ? { ...item, style: { ...item.style, link: links[item.link] } }
      : item;
  for (const { id, paragraphs } of output.flows)
    flows?.fill(id, { paragraphs: paragraphs.map((items) => ({ items: items.map(linked) })) });
}

function destinationsOf({ bookmarks }: AldOutput, flows: DraftFlows | undefined): Form["destinations"] {
  const entries = bookmarks.map(([name, box]) => {
    const [place] = box === null ? [] : (flows?.placesOf(box) ?? []);
    return [name, place ? { page: place.page, left: 0, top: place.rect.y + HEADROOM } : { page: 0 }] as const;
  });
  return Object.fromEntries(entries);
}

/**
 * An open action does not run at merge time, and in a viewer it may run after the first Format script. So where
 * fields have such scripts, what it declares is a document script too.
 */
function opening(form: Form, data: ActionData, fields: readonly Field[], resolver: Resolver): Partial<Form> {
  const script =
    data.type === "script"
      ? resolver.at(data.site, () => resolver.compile(data.code, "document", data.site))
      : undefined;
  const open = [...(form.actions.open ?? []), script ? scriptAction(script) : toAction(data, resolver)];
  const actions = { ...form.actions, open };
  if (!script || fields.every((field) => Object.keys(field.actions).length === 0)) return { actions };
  const declarations = { name: OPEN_SCRIPT_NAME, script: resolver.declarationsOf(script) };
  return { actions, documentScripts: [...form.documentScripts, declarations] };
}

/** `form`, once it is laid out, with all that the ALD objects add to it. */
export function amended(
  form: Form,
  output: AldOutput,
  flows: DraftFlows | undefined,
  resolver: Resolver,
): Form {
  const { items, links, layers, assets, openAction } = output;
  const { fields, calculationOrder } = fieldsOf(items, form, flows, resolver);
  const result: Form = {
    ...form,
    fields: [...form.fields, ...fields],
    calculationOrder: [...form.calculationOrder, ...calculationOrder],
    pages: withMedia(form.pages, output, flows, resolver),
    layers: [...form.layers.filter(({ name }) => !layers.some((layer) => layer.name === name)), ...layers],
    destinations: { ...form.destinations, ...destinationsOf(output, flows) },
    attachments:
      assets.length > 0
        ? Object.fromEntries(assets.map(([name, file]) => [name, resolver.pathOf(file)]))
        : form.attachments,
    ...(openAction && opening(form, openAction, fields, resolver)),
  };
  const onItems = items.flatMap((item) => actionsOf(item).map(([, action]) => action));
  checkTargets([...onItems, ...links, ...(openAction ? [openAction] : [])], result, resolver);
  return result;
}
