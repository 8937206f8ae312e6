import { valuesOf } from "../constants.js";
import { pageView, WINDOW } from "../doc/view.js";
import { toText, traceCall } from "../event.js";
import { host, setup } from "../host.js";
import { combine, conform, constantMembers } from "../members.js";
import { runMenuItem } from "../perform.js";
import { cycle } from "../value-cycle.js";
import { alert, popUpMenu, popUpMenuEx, response } from "./dialogs.js";
import { execDialog } from "./exec-dialog.js";
import { leave, mailer, openUrl } from "./outside.js";

/** Recent enough for the version checks that Adobe's tools put into forms. */
const VERSION = 24.005;

const ALIGNMENTS = ["left", "center", "right", "top", "bottom"];

const timers = new WeakMap<object, number>();

function timerStarter(name: string, repeats: boolean): (code: unknown, delay: unknown) => object {
  return (code, delay) => {
    if (typeof code === "function")
      throw new TypeError(`${name} takes its code as a string, not as a function.`);
    const timer = {};
    timers.set(timer, host.startTimer(host.addScript(toText(code)), Number(delay) || 0, repeats));
    return timer;
  };
}

function stopTimer(timer: unknown): void {
  const number = timers.get(Object(timer) as object);
  if (number !== undefined) host.stopTimer(number);
}

/** Windows and toolbars that nobody sees. They keep what they are given. */
const preferences = {
  focusRect: true,
  fullscreen: false,
  openInPlace: false,
  runtimeHighlight: true,
  runtimeHighlightColor: ["RGB", 0.8, 0.843, 1],
  toolbar: true,
  toolbarHorizontal: true,
  toolbarVertical: true,
};

const FULL_SCREEN = {
  backgroundColor: ["G", 0],
  clickAdvances: true,
  cursor: 2,
  defaultTransition: "",
  escapeExits: true,
  isFullScreen: false,
  loop: false,
  timeDelay: 5,
  usePageTiming: true,
  useTimer: false,
};

const MONITOR = { colorDepth: 32, isPrimary: true, rect: WINDOW, workRect: WINDOW };

const members = {
  get calculate(): boolean {
    return cycle.mayCalculate;
  },
  set calculate(value: unknown) {
    cycle.mayCalculate = Boolean(value);
  },
  get activeDocs(): unknown[] {
    return Reflect.get(globalThis, "disclosed") ? [globalThis] : [];
  },
  alert,
  response,
  popUpMenu,
  popUpMenuEx,
  execDialog,
  beep: () => traceCall("app.beep"),
  setTimeOut: timerStarter("app.setTimeOut", false),
  setInterval: timerStarter("app.setInterval", true),
  clearTimeOut: stopTimer,
  clearInterval: stopTimer,
  execMenuItem: (item: unknown) => runMenuItem("app.execMenuItem", toText(item)),
  goBack: () => pageView.goBack(),
  goForward: () => pageView.goForward(),
  launchURL: (url: unknown) => openUrl("app.launchURL", url),
  mailMsg: mailer("app.mailMsg"),
  addToolButton: (name: unknown) => leave("app.addToolButton", { button: toText(name) }),
  removeToolButton: (name: unknown) => leave("app.removeToolButton", { button: toText(name) }),
  loadPolicyFile: (url: unknown) => leave("app.loadPolicyFile", { url: toText(url) }),
};

export function createApp(): object {
  const isReader = setup.viewer === "reader";
  const thermometer = { cancelled: false, duration: 100, text: "", value: 0 };
  const facts = constantMembers({
    viewerType: isReader ? "Reader" : "Exchange-Pro",
    viewerVariation: isReader ? "Reader" : "Full",
    viewerVersion: VERSION,
    formsVersion: VERSION,
    language: "ENU",
    platform: "WIN",
    plugIns: [],
    numPlugIns: 0,
    printerNames: [],
    printColorProfiles: [],
    fromPDFConverters: [],
    constants: { align: Object.fromEntries(ALIGNMENTS.map((name, number) => [name, number])) },
    fs: conform("FullScreen", { ...FULL_SCREEN, transitions: valuesOf("trans") }),
    monitors: [MONITOR],
    thermometer: conform("Thermometer", {
      ...thermometer,
      begin: () => traceCall("app.thermometer.begin"),
      end: () => traceCall("app.thermometer.end"),
    }),
  });
  return conform("app", combine({ [Symbol.toStringTag]: "App" }, preferences, facts, members));
}
