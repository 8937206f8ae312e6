import type { DataNode, FieldValue, RichText } from "../../model/index.js";
import type { Look } from "../layout/boxes/index.js";
import type { Settings } from "./schema.js";
import { initialValue, valueFor } from "./inputs.js";
import { isRadioSet, type Spec, stepName } from "./spec.js";

export type NodeSettings = Settings & Pick<Look, "nudgeX" | "nudgeY">;

/** Who gave a node its value, which decides whether references and RTF in it count. */
export type Origin = "template" | "data" | "script";

/** One instance of a spec, in one document. */
export class Node {
  /** Shared with the spec until a script changes something. */
  settings: NodeSettings;
  children: Node[] = [];
  /** The element of the record that is bound to it, and that element's number in document order. */
  data: DataNode | undefined;
  source: number | undefined;
  origin: Origin = "template";
  /** Its place among the instances of its spec, as of the last layout. */
  index = 0;
  /** What a flow's tags wrote. The copies of a header share it with the node `id`, for which they ran. */
  flow: { readonly id: number; text: RichText } | undefined;
  private own: FieldValue;

  constructor(
    readonly id: number,
    readonly spec: Spec,
    readonly parent: Node | undefined,
  ) {
    this.settings = spec.settings;
    this.own = initialValue(spec);
  }

  /** The node that holds the value: the group, for a radio button. */
  get holder(): Node {
    return (this.settings.input === "radio" && this.parent) || this;
  }

  get value(): FieldValue {
    return this.holder.own;
  }

  set(value: FieldValue, origin: Origin): void {
    this.holder.own = value;
    this.holder.origin = origin;
  }

  /** Sets a value that may spell a tick or a choice in its own way. Gives it as it was stored. */
  store(given: FieldValue, origin: Origin): FieldValue {
    const { holder } = this;
    const buttons = isRadioSet(holder.spec) ? holder.children : [holder];
    this.set(
      valueFor(
        this.spec,
        buttons.map(({ settings }) => settings),
        given,
      ),
      origin,
    );
    return this.value;
  }

  get isVisible(): boolean {
    return this.settings.visible ?? true;
  }

  /** Its name in the PDF. */
  get fullName(): string {
    const step = stepName(this.spec, this.index);
    return this.parent?.parent ? `${this.parent.fullName}.${step}` : step;
  }

  /** Itself and all below it, in document order. */
  flatten(into: Node[] = []): Node[] {
    into.push(this);
    for (const child of this.children) child.flatten(into);
    return into;
  }
}
