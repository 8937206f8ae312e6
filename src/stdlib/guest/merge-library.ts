import type { MergeEvent } from "../../model/index.js";
import { exposed } from "../../sandbox/guest/index.js";
import type { DataElement, DataMethod } from "./docorigin/data-view.js";
import type { DocumentNode } from "./docorigin/document-tree.js";

/** What the `merge` bundle offers a dialect, which would get a second copy of any state that it imported. */
export interface MergeLibrary {
  /** The event that is firing, and the object whose script is running. */
  running(): { readonly event: MergeEvent; readonly node: DocumentNode };
  /** Runs a script with `node` as `this`. */
  runOn(node: DocumentNode, script: number, ...args: unknown[]): unknown;
  /** `listener` runs whenever every object's script for an event has run. */
  afterEvent(listener: (event: MergeEvent) => void): void;
  documentRoot(): DocumentNode;
  viewOfNode(node: DocumentNode | undefined): object | null;
  dataRoot(): DataElement;
  viewOfData(element: DataElement | undefined): object | null;
  /** Gives every element of `_data` a method. */
  addDataMethod(name: string, method: DataMethod): void;
}

export const merge = exposed<MergeLibrary>();
