import type { MergeEvent } from "../../model/index.js";
import type { DocumentNode } from "./docorigin/document-tree.js";

/** The event that is firing, and the object whose script is running. */
export const running = { event: "common" } as { event: MergeEvent; node: DocumentNode };
