import {
  didYouMean,
  fail,
  type Field,
  type FieldValue,
  type Form,
  type Json,
  sameValue,
} from "../../model/index.js";
import type { Addition, DomUpdate } from "../../stdlib/index.js";
import type { RecordContent } from "../data/index.js";
import type { Draft, DraftContext } from "../document/design.js";
import { lengthWarning } from "../document/stored-value.js";
import { unboundData } from "../document/unbound-data.js";
import { bindDocument } from "./bind-document.js";
import type { Leftover } from "./binder.js";
import type { Text } from "./content.js";
import { Flows } from "./flows.js";
import {
  type BuiltFields,
  buildFields,
  type FieldSources,
  visibleInputs,
  withLinks,
} from "./form-builder.js";
import { NOWHERE } from "./inputs.js";
import { Layouts } from "./layouts.js";
import { describeAddition, describeDocument } from "./mirror.js";
import { NODE_PROPERTIES, type NodeProperty } from "./node-properties.js";
import type { Node } from "./node.js";
import type { PagesTemplate } from "./pages-template.js";
import { ScriptEffects } from "./script-effects.js";
import { isContainer, isRadioSet } from "./spec.js";
import { Tree } from "./tree.js";

/** Properties whose text would be searched for references, as a label's is. */
const FILLED_PROPERTIES = new Set(["_tooltip", "_caption", "_url"]);

export class PagesDraft implements Draft {
  isStale = true;
  readonly flows: Flows;
  private readonly layouts: Layouts;
  private readonly effects = new ScriptEffects();
  /** The Form DOM, made only if a script touches it, and then the document. */
  private current: Tree | undefined;
  private isBound = false;
  private leftovers: Leftover[] = [];
  private built: BuiltFields | undefined;
  private pagesShown: readonly Node[] = [];

  constructor(
    private readonly template: PagesTemplate,
    private readonly context: DraftContext,
  ) {
    this.layouts = new Layouts(template, context, () => this.tree);
    this.flows = new Flows(
      this.layouts,
      () => this.tree,
      () => this.changed(),
    );
  }

  private get tree(): Tree {
    return (this.current ??= new Tree(this.template.specs, this.template.limits.objects));
  }

  get pageCount(): number {
    return this.layouts.final?.pages.length ?? 0;
  }

  bind(record: RecordContent): DomUpdate {
    const { template, context } = this;
    const tree = (this.current = new Tree(
      template.specs,
      template.limits.objects,
      this.current ?? "untouched",
    ));
    this.isBound = true;
    this.layouts.ignoreCase = record.ignoreCase ?? false;
    this.leftovers = bindDocument(tree, template, record, context);
    this.pagesShown = [...tree.root.children];
    this.changed();
    return context.hasScripts ? { whole: describeDocument(tree.root) } : {};
  }

  getProperty(id: number, name: string): Json {
    return propertyNamed(name).get(this.tree.node(id), this.layouts);
  }

  setProperty(id: number, name: string, value: Json): Json {
    const node = this.tree.node(id);
    const stored =
      name === "_value" ? this.setValue(node, value as FieldValue) : this.setSetting(node, name, value);
    this.changed();
    return stored;
  }

  addInstance(parentId: number, name: string, position?: number): Addition {
    const parent = this.boundNode(parentId);
    const spec = parent.spec.children.find(
      (child) => child.name === name && (child.settings.repeat || child.settings.optional),
    );
    if (!spec || (!spec.settings.repeat && parent.children.some((child) => child.spec === spec))) {
      fail("not-repeatable", `"${parent.spec.name}" cannot take another "${name}".`, {
        hint: "Only a pane with `repeat: true` has instances to add.",
      });
    }
    if (position !== undefined && !(Number.isInteger(position) && position >= 0))
      fail("bad-value", `${position} is not a position.`, { hint: "Count from 0." });
    const node = this.tree.add(parent, spec, position);
    this.changed();
    return describeAddition(node, parent.children.lastIndexOf(node));
  }

  removeInstance(id: number): void {
    const node = this.boundNode(id);
    if (node.spec.kind !== "pane" || !(node.settings.repeat || node.settings.optional)) {
      fail(
        "not-repeatable",
        `"${node.spec.name}" is not a repeating or optional pane, so it cannot be removed.`,
        { hint: "Set its _visible to false." },
      );
    }
    this.tree.remove(node);
    this.changed();
  }

  sourceOf(id: number): number | undefined {
    return this.tree.find(id)?.source;
  }

  toForm(): Form {
    const { template, context, layouts, tree } = this;
    const arrangement = layouts.finalize();
    const { contents } = layouts;
    const sources: FieldSources = {
      contents,
      styles: template.styles,
      handlers: template.reader?.handlers ?? [],
      formName: template.name,
      documentNumber: context.automatic("DocNum") ?? "",
    };
    const hidden = [{ page: 0, rect: NOWHERE, caption: undefined }];
    const inputs = visibleInputs(arrangement.pageNodes);
    const built = buildFields(
      inputs,
      (node) => (node.settings.input === "hidden" ? hidden : (arrangement.widgets.get(node) ?? [])),
      sources,
    );
    const info = { ...template.emptyForm.info, Title: contents.fill(template.title, tree.root) };
    const form = {
      ...template.emptyForm,
      info,
      pages: withLinks(arrangement, sources),
      fields: built.fields.map((field) => this.effects.reapply(field)),
    };
    const scripted = template.reader?.addTo(form) ?? form;

    for (const { item, path } of this.leftovers.splice(0)) {
      if (!contents.readData.has(item.node) && !context.readsData(item.name))
        context.report(unboundData(path, template.dataNames, paneNamesOf(template)));
    }
    for (const field of built.fields) {
      const warning = lengthWarning(field, field.value);
      if (warning) context.report(warning);
    }
    this.built = { ...built, fields: [...scripted.fields] };
    this.isStale = false;
    return scripted;
  }

  absorb(settled: Form): DomUpdate {
    const before = new Map(this.built?.fields.map((field) => [field.name, field]));
    const values = settled.fields.flatMap((field) => {
      const built = before.get(field.name);
      if (!built || built === field) return [];
      this.effects.note(built, field);
      return sameValue(built.value, field.value) ? [] : this.takeCalculated(field);
    });
    return { ...this.showPages(), values };
  }

  valueOf(name: string): Text | undefined {
    return this.layouts.named(name);
  }

  private takeCalculated({ name, value }: Field): [id: number, value: FieldValue][] {
    return (this.built?.nodesByName.get(name) ?? []).map((node) => {
      node.set(value, "data");
      // A label that shows this value was laid out with the old one.
      if (this.layouts.contents.readNodes.has(node.holder)) this.changed();
      return [node.holder.id, value];
    });
  }

  /** Each sheet after a page's first joins the DOM, with its own header and footer. */
  private showPages(): DomUpdate {
    const { root } = this.tree;
    const sheets = this.layouts.final?.pageNodes ?? [];
    const firsts = root.children.filter(({ id, spec }) => id === spec.id);
    root.children = firsts.flatMap((page) => [
      page,
      ...sheets.filter((sheet) => sheet.spec === page.spec && sheet !== page),
    ]);
    const earlier = new Set(this.pagesShown);
    const pages = (this.pagesShown = [...root.children]);
    if (!this.context.hasScripts) return {};
    if (pages.filter((page) => earlier.has(page)).length < earlier.size)
      return { whole: describeDocument(root) };
    return {
      added: pages.flatMap((page, index) => (earlier.has(page) ? [] : describeAddition(page, index))),
    };
  }

  private setValue(node: Node, value: FieldValue): FieldValue {
    if ((isContainer(node.spec) && !isRadioSet(node.spec)) || node.spec.kind === "flow") {
      fail("bad-value", `"${node.spec.name}" is a ${node.spec.kind}, which has no value of its own.`, {
        hint: "Set the _value of a field or label in it.",
      });
    }
    return node.store(value, "script");
  }

  private setSetting(node: Node, name: string, value: Json): Json {
    const property = propertyNamed(name);
    if (!property.set) return fail("read-only", `${name} cannot be set.`);
    const literal =
      FILLED_PROPERTIES.has(name) && typeof value === "string" ? value.replaceAll("[", "[[") : value;
    const changes = property.set(literal, name, node, this.layouts);
    if (changes.font?.family !== undefined) this.template.assets.font({ family: changes.font.family });
    node.settings = { ...node.settings, ...changes };
    return value;
  }

  private boundNode(id: number): Node {
    if (!this.isBound)
      fail("too-early", "Instances can be added and removed only once the data is merged.", {
        hint: "Move this to dataMerged.",
      });
    return this.tree.node(id);
  }

  private changed(): void {
    this.isStale = true;
    this.layouts.invalidate();
  }
}

function paneNamesOf({ specs }: PagesTemplate): string[] {
  return specs.filter(isContainer).map(({ name, settings }) => settings.data ?? name);
}

function propertyNamed(name: string): NodeProperty {
  return (
    NODE_PROPERTIES.get(name) ??
    fail("unknown-member", `Objects have no property ${name}.`, {
      hint: didYouMean(name, NODE_PROPERTIES.keys()),
    })
  );
}
