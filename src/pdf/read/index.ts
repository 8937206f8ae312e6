export { actionChain, readSelection } from "./actions.js";
export { namedDestinations, type NamedDestination } from "./destinations.js";
export { isWidget, parentOf, type FieldNode } from "./field-tree.js";
export { fieldEntry } from "./fields.js";
export { readForm, readWarnings, type Source } from "./form.js";
export { pageTreeRoot, type PageNode } from "./page-tree.js";
export { readStructure, type Structure } from "./structure.js";
export { onState } from "./toggles.js";
export { idOf, readRect, treeEntries } from "./values.js";
