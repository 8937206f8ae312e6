import {
  type DataNode,
  fail,
  formatValue,
  OFF,
  placed,
  plainText,
  type Position,
  type RichText,
  valueList,
} from "../../model/index.js";
import type { DraftContext } from "../document/design.js";
import { isRtf } from "../layout/rtf/index.js";
import { escapeHtml, isReference, replaceReferences } from "../layout/text/index.js";
import { PAGE_COUNT_NAMES, PAGE_NUMBER_NAMES, parseAutomatic } from "../references/automatic.js";
import { hintForUnresolved } from "../references/unresolved.js";
import { LookUp } from "./look-up.js";
import type { Node } from "./node.js";
import type { RichSources } from "./rich-sources.js";
import { isRadioSet, type Spec } from "./spec.js";

export type Text = string | RichText;

export interface PageNumbers {
  readonly number: string;
  readonly count: string;
}

export interface ContentSources {
  readonly context: DraftContext;
  readonly rich: RichSources;
  readonly ignoreCase: boolean;
  positionOf(spec: Spec): Position;
  /** The names that a misspelt reference might mean. */
  readonly dataNames: readonly string[];
  /** A script may yet supply what a reference needs, so a trial layout takes a missing value for blank. */
  readonly isTrial: boolean;
}

/** Whether the template gave a node a value that must be worked out before it can be shown. */
export function hasReferences({ origin, value }: Node): boolean {
  return origin === "template" && typeof value === "string" && (value.includes("[") || isRtf(value));
}

/** Loaded files may refer to labels, and those to more files. */
const DEEPEST = 20;

/** Works out the text of labels and fields, for the document as it stands at one moment. */
export class Contents {
  /** What references have read, so that the job knows what was not lost and what a later change would affect. */
  readonly readData = new Set<DataNode>();
  readonly readNodes = new Set<Node>();
  /** Whether the last text named its page. */
  usedPages = false;
  private readonly lookUp: LookUp;
  private depth = 0;

  constructor(private readonly sources: ContentSources) {
    this.lookUp = new LookUp(sources.ignoreCase);
  }

  /** A node's value with its references filled in, and before any format. */
  valueOf(node: Node, pages?: PageNumbers): Text {
    const { value, origin, spec, settings } = node;
    if (typeof value !== "string") return value.join(", ");
    const isAuthored = origin === "template" || (origin === "script" && spec.kind !== "field");
    if ((!isAuthored && !settings.rich) || !/[[{]/.test(value)) return value;
    try {
      if (!isAuthored) return this.richData(value, node);
      const isOwn = (text: string): boolean => origin === "template" || !this.sources.context.mayBeData(text);
      const text = isOwn("{\\rtf") ? this.parse(value, node) : value;
      return replaceReferences(text, (reference) =>
        isOwn(`[${reference}]`) ? this.resolve(reference, node, pages) : `[${reference}]`,
      );
    } catch (error) {
      throw placed(error, this.sources.positionOf(spec));
    }
  }

  /** What a reader of the page sees. */
  shownText(node: Node, pages?: PageNumbers): Text {
    const { format, choices, input } = node.settings;
    if (node.value === OFF && (input === "checkbox" || isRadioSet(node.holder.spec))) return "";
    if (choices)
      return valueList(node.value)
        .map((value) => choices.find((choice) => choice.value === value)?.label ?? value)
        .join(", ");
    const value = this.valueOf(node, pages);
    return format && typeof value === "string" ? formatValue(format, value).text : value;
  }

  /** One of a node's settings, such as its caption, with its references filled in. */
  fill(
    text: string,
    node: Node,
    render: (value: string, isWhole: boolean) => string = (value) => value,
  ): string {
    try {
      return plainText(
        replaceReferences(text, (reference) =>
          render(plainText(this.resolve(reference, node)), isReference(text)),
        ),
      );
    } catch (error) {
      throw placed(error, this.sources.positionOf(node.spec));
    }
  }

  /** The value of an object or a data item, seen from `from`. */
  named(name: string, from: Node, pages?: PageNumbers): Text | undefined {
    const target = this.lookUp.find(name, from);
    if (target === undefined || target === "absent") return target && "";
    if ("data" in target) {
      this.readData.add(target.data);
      return target.data.value;
    }
    this.readNodes.add(target.node.holder);
    return this.nested(name, () => this.shownText(target.node, pages));
  }

  private resolve(reference: string, from: Node, pages?: PageNumbers): Text {
    if (reference.startsWith("@"))
      return this.nested(reference, () => this.load(reference.slice(1).trim(), from, pages));
    const automatic = parseAutomatic(reference);
    const value = automatic
      ? this.automatic(automatic.name, automatic.argument, from, pages)
      : this.named(reference.trim(), from, pages);
    if (value !== undefined || this.sources.isTrial) return value ?? "";
    return fail(
      "unresolved-reference",
      `[${reference}] in "${from.spec.name}" matches no ${automatic ? "automatic value" : "field, label or data item"}.`,
      { hint: hintForUnresolved(reference, this.sources.dataNames) },
    );
  }

  private automatic(
    name: string,
    argument: string,
    from: Node,
    pages: PageNumbers | undefined,
  ): Text | undefined {
    const key = name.toLowerCase();
    const part = PAGE_NUMBER_NAMES.includes(key)
      ? "number"
      : PAGE_COUNT_NAMES.includes(key)
        ? "count"
        : undefined;
    if (part) {
      this.usedPages = true;
      return (
        pages?.[part] ??
        fail("unresolved-reference", `[!${name}] works only in the text of a label or a printed field.`)
      );
    }
    const value = this.sources.context.automatic(name, argument);
    // A profile is the author's own file, so its RTF and its references count. `_cache` may hold data.
    if (key !== "profile" || value === undefined) return value;
    return this.nested(`!${name} ${argument}`, () =>
      replaceReferences(this.parse(value, from), (inner) => this.resolve(inner, from, pages)),
    );
  }

  private load(name: string, from: Node, pages: PageNumbers | undefined): Text {
    const { context, rich } = this.sources;
    const file = context.readFile(name);
    const isHtml = /\.html?$/i.test(file.path);
    return replaceReferences(
      rich.load(file, (warning) => context.report(warning)),
      (reference) => {
        const value = this.resolve(reference, from, pages);
        return isHtml && !reference.startsWith("@") ? escapeHtml(plainText(value)) : value;
      },
    );
  }

  /** Data in a `rich` field may be RTF, or name an RTF file. The references in that file are the author's. */
  private richData(value: string, node: Node): Text {
    const file = /^\s*\[@([^\]]+\.rtf)\]\s*$/i.exec(value)?.[1];
    return file === undefined ? this.parse(value, node) : this.load(file, node, undefined);
  }

  private parse(text: string, { spec }: Node): Text {
    const { rich, context } = this.sources;
    return rich.parse(text, (warning) => context.report({ ...warning, ...this.sources.positionOf(spec) }));
  }

  private nested(reference: string, work: () => Text): Text {
    if (this.depth >= DEEPEST)
      fail("reference-cycle", `[${reference}] leads back to itself.`, {
        hint: "Remove one of the references on the way.",
      });
    this.depth++;
    try {
      return work();
    } finally {
      this.depth--;
    }
  }
}
