import { diagnosticError, expose } from "../../sandbox/guest/index.js";
import { merge } from "./merge-library.js";
import type { WalkSource, XmlGuest } from "./xml/api.js";
import { DATA_XPATH_METHODS } from "./xml/data-methods.js";
import { domImplementation } from "./xml/dom/document.js";
import type { Node } from "./xml/dom/node.js";
import { currentNode, walk } from "./xml/fx/walk.js";
import { installGlobals } from "./xml/globals.js";
import { recordTree } from "./xml/record.js";
import { documentOfStream, streams } from "./xml/streams.js";
import { evaluate, type XPathOptions } from "./xml/xpath/evaluate.js";
import { toPlain } from "./xml/xpath/result.js";

function nodeOf(source: WalkSource): Node {
  const node = "stream" in source ? documentOfStream(source.stream) : recordTree().nodeOf[source.data];
  if (node) return node;
  throw diagnosticError("xml-stream", "The flow's data is not an element of the record.");
}

installGlobals();

for (const [name, method] of Object.entries(DATA_XPATH_METHODS)) merge.addDataMethod(name, method);

expose<XmlGuest>({
  xmlStreams: () => streams,
  xmlDomImplementation: () => domImplementation,
  xmlWalk: (source, visitor) => walk(nodeOf(source), visitor),
  xmlEvaluate: (expression, options) =>
    toPlain(
      evaluate(expression, currentNode() ?? recordTree().document, options as XPathOptions | undefined),
    ),
});
