// The page in view, and the events of turning to another.
import type { Destination, WidgetTrigger } from "../../../model/index.js";
import { valuesOf } from "../constants.js";
import { dispatch, fieldEvent } from "../dispatch.js";
import { inRange, oneOf, raise } from "../errors.js";
import { toText, traceCall, ViewerEvent } from "../event.js";
import { fieldNamed } from "../fields.js";
import { host, setup } from "../host.js";
import { documentRecord, pageRecord } from "./document.js";

const WIDGET_EVENTS: Readonly<Record<"open" | "close", readonly (readonly [WidgetTrigger, string])[]>> = {
  open: [
    ["pageOpen", "Page Open"],
    ["pageVisible", "Page Visible"],
  ],
  close: [
    ["pageInvisible", "Page Invisible"],
    ["pageClose", "Page Close"],
  ],
};

class PageView {
  page = 0;
  /** The page whose Open event has run and whose Close event has not. */
  private opened: number | undefined;
  private readonly behind: number[] = [];
  private ahead: number[] = [];

  goTo(wanted: number): void {
    const page = Math.max(0, Math.min(Math.trunc(wanted) || 0, documentRecord().pageCount - 1));
    if (page === this.page) return;
    this.behind.push(this.page);
    this.ahead = [];
    this.show(page);
  }

  goToDestination(destination: Destination): void {
    if (typeof destination !== "string") return this.goTo(destination.page);
    const { destinations } = documentRecord();
    const place = Object.hasOwn(destinations, destination) ? destinations[destination] : undefined;
    this.goTo(
      place?.page ?? raise("GeneralError", `The document has no destination named "${destination}".`),
    );
  }

  goBack(): void {
    this.retrace(this.behind, this.ahead);
  }

  goForward(): void {
    this.retrace(this.ahead, this.behind);
  }

  /** Until this is called, as while document scripts run, turning the page fires nothing. */
  open(): void {
    if (this.opened !== undefined || setup.purpose === "merge" || documentRecord().pageCount === 0) return;
    this.fire("open", (this.opened = this.page));
  }

  close(): void {
    const page = this.opened;
    this.opened = undefined;
    if (page !== undefined) this.fire("close", page);
  }

  private retrace(from: number[], to: number[]): void {
    const page = from.pop();
    if (page === undefined) return;
    to.push(this.page);
    this.show(page);
  }

  private show(page: number): void {
    const wasOpen = this.opened !== undefined;
    this.close();
    this.page = page;
    if (wasOpen) this.open();
  }

  private fire(trigger: "open" | "close", page: number): void {
    const firePage = (): unknown =>
      dispatch(
        new ViewerEvent("Page", trigger === "open" ? "Open" : "Close", globalThis),
        pageRecord(page).actions[trigger],
      );
    // ISO 32000-1, table 194: a widget's actions run after the page's on opening, and before them on closing.
    if (trigger === "open") firePage();
    for (const [name, index] of host.widgetsWithPageActions(page)) {
      const state = fieldNamed(name);
      if (!state) continue;
      for (const [key, event] of WIDGET_EVENTS[trigger])
        dispatch(fieldEvent(event, state), state.widgets[index]?.actions[key]);
    }
    if (trigger === "close") firePage();
  }
}

export const pageView = new PageView();

/** The screen that nobody sees, which the window fills. */
export const WINDOW = Object.freeze([0, 0, 1920, 1080]);

const LAYOUTS = ["SinglePage", "OneColumn", "TwoColumnLeft", "TwoColumnRight", "TwoPageLeft", "TwoPageRight"];
const look = { zoom: 100, zoomType: "NoVary", layout: "SinglePage" };

export const viewMembers = {
  get pageNum(): number {
    return pageView.page;
  },
  set pageNum(page: unknown) {
    pageView.goTo(Number(page));
  },
  get zoom(): number {
    return look.zoom;
  },
  set zoom(percent: unknown) {
    Object.assign(look, { zoom: inRange("Doc.zoom", percent, 8.33, 6400), zoomType: "NoVary" });
  },
  get zoomType(): string {
    return look.zoomType;
  },
  set zoomType(type: unknown) {
    look.zoomType = oneOf("Doc.zoomType", valuesOf<string>("zoomtype"), type);
  },
  get layout(): string {
    return look.layout;
  },
  set layout(layout: unknown) {
    look.layout = oneOf("Doc.layout", LAYOUTS, layout);
  },
  get viewState(): object {
    return { pageViewPageNum: pageView.page, ...look };
  },
  set viewState(state: unknown) {
    const { pageViewPageNum = pageView.page, ...rest } = Object(state) as { pageViewPageNum?: number };
    Object.assign(look, rest);
    pageView.goTo(pageViewPageNum);
  },
  gotoNamedDest: (name: unknown): void => pageView.goToDestination(toText(name)),
  scroll: (x: unknown, y: unknown): void => traceCall("Doc.scroll", `${toText(x)}, ${toText(y)}`),
  bringToFront: (): void => traceCall("Doc.bringToFront"),
};
