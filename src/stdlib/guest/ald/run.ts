import type { MergeEvent, RunStyle } from "../../../model/index.js";
import { merge } from "../merge-library.js";
import type { WalkedElement, XmlVisitor } from "../xml/api.js";
import { bookmarks } from "./bookmark.js";
import { refuse } from "./errors.js";
import { FlowText } from "./flow-text.js";
import { changes, host, xml } from "./host.js";
import { formatted, type Surroundings } from "./length.js";
import { Output } from "./output.js";
import { type Flow, tagIn, withNodes } from "./script-tags.js";

/** The events after which the form is brought up to date. */
const FORMATTING_EVENTS: readonly MergeEvent[] = ["dataMerged", "paginated", "readyToPrint", "startPrinter"];

let output = new Output();
let current: Run | undefined;

/** The formatting of one flow. */
export class Run {
  readonly text = new FlowText();
  readonly savedStyles: (RunStyle | undefined)[] = [];
  /** The elements that have started and not yet ended, the outermost first. */
  readonly elements: WalkedElement[] = [];
  /** What the open link's colour has replaced. */
  beforeLink: Pick<RunStyle, "color"> | undefined;

  constructor(
    readonly flow: Flow,
    readonly output: Output,
  ) {}

  get surroundings(): Surroundings {
    const { style, lineSpacing } = this.flow;
    return { style: { ...style, ...this.text.style }, paragraphSize: style.size, lineSpacing };
  }

  markBookmark(name: string): void {
    const box = this.output.newBox();
    this.output.marks.set(name, box);
    this.text.mark(box);
  }

  visitor(isMarkup: boolean, asksPages: boolean): XmlVisitor {
    const { flow, text, elements, output } = this;
    const keepsSpace = [!isMarkup];
    const markNode = (): number => {
      const mark = output.newNodeMark();
      text.mark(mark);
      return mark;
    };
    const enter = (element: WalkedElement): void => {
      const space = element.attributes["xml:space"];
      keepsSpace.push(space === undefined ? keepsSpace.at(-1) === true : space === "preserve");
      elements.push(element);
    };
    return {
      moved(open) {
        [elements.length, keepsSpace.length] = [0, 1];
        open.forEach(enter);
      },
      start(element) {
        enter(element);
        tagIn(flow, element.name)?.(element);
      },
      end(element) {
        tagIn(flow, `/${element.name}`)?.(element);
        elements.pop();
        keepsSpace.pop();
      },
      text: (characters) => (keepsSpace.at(-1) ? text.write(characters) : text.writeCollapsed(characters)),
      entity(name) {
        const tag = tagIn(flow, name);
        tag?.({ name, attributes: {} });
        return tag !== undefined;
      },
      ...(asksPages && { mark: markNode, pageOf: (mark) => host.aldPageOf(mark) }),
    };
  }
}

export function runningFlow(): Run | undefined {
  return current;
}

/** For the members of `formatting`. */
export function requireRun(): Run {
  const hint = "Move this to one of a flow's `tags`, or to a function that a tag calls.";
  return (
    current ?? refuse("not-formatting", "`formatting` can be used only while a flow is formatted.", hint)
  );
}

/** Formats the flows that are shown and have not been formatted yet. */
function formatPending(): void {
  const { flows, isMarkup, asksPages } = host.aldFlows();
  for (const flow of withNodes(flows.filter(({ id }) => !output.flows.has(id)))) {
    const run = (current = new Run(flow, output));
    formatted.surroundings = () => run.surroundings;
    try {
      const { stream, data } = flow;
      if (stream !== undefined) xml.xmlWalk({ stream }, run.visitor(isXmlStream(stream), asksPages));
      else if (data !== undefined) xml.xmlWalk({ data }, run.visitor(isMarkup, asksPages));
    } finally {
      current = formatted.surroundings = undefined;
    }
    output.flows.set(flow.id, run.text.finish());
    changes.arePending = true;
  }
}

function isXmlStream(name: string): boolean {
  return Reflect.get(xml.xmlStreams().byName[name] ?? {}, "isXML") === true;
}

/** `template.format()`: formats every flow now, and forgets what any earlier run made. */
export function formatAgain(): void {
  if (current) refuse("already-formatting", "template.format() cannot be called from a tag.");
  if (!FORMATTING_EVENTS.includes(merge.running().event))
    refuse("not-formatting", "Flows can be formatted only from dataMerged to startPrinter.");
  for (const name of output.ownBookmarks) bookmarks.remove(name);
  output = new Output();
  formatPending();
}

export function afterEvent(event: MergeEvent): void {
  if (!FORMATTING_EVENTS.includes(event)) return;
  formatPending();
  if (changes.arePending) host.aldPublish(output.describe());
  changes.arePending = false;
}
