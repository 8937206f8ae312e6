// What crosses between the host and the viewer inside QuickJS. The host keeps the `Form`; the guest fetches the
// parts that scripts touch, and reports what they changed.
import type {
  Action,
  Attachment,
  DocumentTrigger,
  Extras,
  Field,
  FieldTrigger,
  FieldValue,
  Form,
  Json,
  Outline,
  Page,
  PageTrigger,
  SubmitAction,
  Widget,
  WidgetTrigger,
  Thrown,
} from "../model/index.js";

/** An action whose script is known by its number, so that a source crosses and is compiled only once. */
export type ActionRecord =
  Exclude<Action, { type: "javascript" }> | { readonly type: "javascript"; readonly script: number };

export type ActionRecords<Trigger extends string> = { readonly [T in Trigger]?: readonly ActionRecord[] };

type WithRecords<Owner, Trigger extends string> = Omit<Owner, "actions"> & {
  readonly actions: ActionRecords<Trigger>;
};

/** Most scripts never look at a widget, so widgets cross separately. */
export type FieldRecord = WithRecords<Omit<Field, "widgets">, FieldTrigger>;
export type WidgetRecord = WithRecords<Widget, WidgetTrigger>;
export type PageRecord = WithRecords<Omit<Page, "links" | "drawings" | "media">, PageTrigger>;
export type DocumentRecord = WithRecords<Pick<Form, "layers" | "destinations" | "info">, DocumentTrigger> & {
  readonly pageCount: number;
};

export type ExtrasRecord = Omit<Extras, "attachments" | "outlines"> & {
  readonly attachments: readonly Omit<Attachment, "read">[];
  readonly outlines: readonly Outline<ActionRecord>[];
};

/** `null` removes a property, since `undefined` cannot cross. */
export type Patch<Shape> = { -readonly [Key in keyof Shape]?: Shape[Key] | null };

export type FieldChange = [
  name: string,
  field: Patch<FieldRecord>,
  widgets?: Record<number, Patch<WidgetRecord>>,
];

/** What the host changed since the guest last ran. */
export interface Updates {
  readonly values: [name: string, value: FieldValue][];
  readonly fields: FieldRecord[];
  readonly removed: string[];
  /** True when fields were added or removed. */
  regrouped?: boolean;
  calculationOrder?: readonly string[];
}

/** A script threw. The viewer went on without it. */
export interface Fault {
  readonly thrown: Thrown;
  readonly script: number;
  /** The event's `name`, such as `Mouse Up`. */
  readonly event: string;
  readonly field?: string;
}

/** One event that ran a script, or one thing that a script did. */
export interface TraceEntry {
  /** Acrobat's name for the event, such as `Validate`, or the name of a call, such as `app.alert`. */
  readonly event: string;
  readonly field?: string;
  /** How many events were under way when this one began. */
  readonly depth: number;
  /** `event.value` on entry, or what a call was about. */
  readonly value?: string;
  /** `event.change` on entry. */
  readonly change?: string;
  readonly willCommit?: boolean;
  /** What the script made of `event.value`, or of `event.change` while typing, if it changed it. */
  result?: string;
  /** False when the script refused the event. */
  rc?: false;
  /** What the script threw. */
  error?: string;
}

export interface Report<Result = undefined> {
  readonly result?: Result;
  readonly changes: readonly FieldChange[];
  readonly faults: readonly Fault[];
  readonly trace: readonly TraceEntry[];
}

export interface Setup {
  readonly purpose: "merge" | "test";
  readonly viewer: "acrobat" | "reader";
}

/** What the member table says of one member, for the viewer that is being played. */
export interface MemberRule {
  /** A method's parameters, in order. A property has none. */
  readonly parameters?: readonly string[];
  /** How many of them must be given. */
  readonly required?: number;
  /** What a document's script may not do with it, and why. `argument` is the one that may not be passed. */
  readonly forbidden?: {
    readonly use: "any" | "write" | "argument";
    readonly argument?: string;
    readonly why: string;
  };
}

/** By object, then by member. */
export type MemberRules = Readonly<Record<string, Readonly<Record<string, MemberRule>>>>;

export interface FileFacts {
  readonly name: string;
  readonly size: number;
}

export interface SettleRequest {
  readonly validate: readonly string[];
  readonly calculate: boolean;
}

export interface Refusal {
  readonly field: string;
  readonly value: string;
  /** The alert that the Validate script raised, if it did. */
  readonly alert?: string;
}

export interface Settled {
  readonly refused: readonly Refusal[];
  readonly refusedResults: readonly Refusal[];
  /** Fields whose calculation gave `NaN` or an infinity. */
  readonly notNumbers: readonly string[];
  /** Fields that the last pass allowed still changed. */
  readonly unsettled: readonly string[];
}

export const MOST_CALCULATION_PASSES = 100;

export interface Alert {
  readonly message: string;
  /** 0 error, 1 warning, 2 question, 3 status. */
  readonly icon: number;
  /** The buttons: 0 OK; 1 OK and Cancel; 2 Yes and No; 3 Yes, No and Cancel. */
  readonly type: number;
  readonly title?: string;
}

export type SubmitRequest = Omit<SubmitAction, "type" | "format"> & {
  readonly format: SubmitAction["format"] | "xml";
};

/** What the host's copy of the form answers. */
export interface FormHost {
  /** The field of that name, or else all the fields below it. */
  fieldsAt(name: string): FieldRecord[];
  fieldNames(): readonly string[];
  widgets(name: string): WidgetRecord[];
  /** Adds a widget, and its field too if the name is new. */
  addWidget(
    field: Pick<Field, "name" | "type">,
    widget: Pick<Widget, "page" | "rect"> & Partial<Widget>,
  ): void;
  removeFields(names: readonly string[]): void;
  setCalculationOrder(names: readonly string[]): void;
  document(): DocumentRecord;
  editDocument(patch: Partial<DocumentRecord>): void;
  page(number: number): PageRecord;
  editPage(number: number, patch: Partial<PageRecord>): void;
  widgetsWithPageActions(page: number): [field: string, widget: number][];
  scriptSource(script: number): string;
  /** Gives a number to a script that another script wrote. */
  addScript(source: string): number;
  /** A null `script` removes it. */
  setDocumentScript(name: string, script: number | null): void;
  /** Brings the host's copy up to date in the middle of a call. */
  applyChanges(changes: readonly FieldChange[]): void;
}

/** What lies outside the viewer: the person, and everything that a script could otherwise reach. */
export interface Outside {
  /** Gives the button that was pressed: 1 OK, 2 Cancel, 3 No, 4 Yes. */
  alert(alert: Alert): number;
  /** Gives the person's answer, or `fallback` when there is none. */
  ask(kind: "response" | "popUpMenu" | "dialog" | "file", question: Json, fallback: Json): Json;
  /** A line for the console, or null to clear it. */
  print(text: string | null): void;
  /** Notes a call, such as `app.launchURL`, that would have left the viewer. */
  record(name: string, details: Json): void;
  /** Gives the name of the empty required field that stopped it, if one did. */
  submit(request: SubmitRequest): string | undefined;
  /** The body that `request` would send. */
  exportData(request: SubmitRequest): string;
  startTimer(script: number, delayMs: number, repeats: boolean): number;
  stopTimer(timer: number): void;
  file(): FileFacts;
  extras(): ExtrasRecord;
  /** Its bytes, in hexadecimal. */
  attachment(name: string): string;
}

export interface MergeGuest {
  /** Fetches these fields and compiles these scripts, so that a snapshot holds them. */
  warmUp(updates: Updates, scripts: readonly number[]): Report;
  /** Runs document scripts and undoes what they did to fields. The result says whether they looked at the data. */
  loadFunctions(updates: Updates, scripts: readonly number[]): Report<boolean>;
  /** Validates and calculates. It leaves the results unformatted. */
  settle(updates: Updates, request: SettleRequest): Report<Settled>;
  format(updates: Updates, names: readonly string[]): Report;
}

/** 1 is a click elsewhere, 2 is Enter and 3 is Tab, as in `event.commitKey`. */
export type CommitKey = 1 | 2 | 3;

/** One thing that a person does to a field. */
export type Gesture =
  | { readonly kind: "focus" | "click" | "enter" | "exit" }
  | { readonly kind: "selectText"; readonly start: number; readonly end: number }
  /** Each entry is one Keystroke event: a character, pasted text, or "" for Backspace. */
  | { readonly kind: "keys"; readonly keys: readonly string[] }
  | { readonly kind: "choose"; readonly indices: readonly number[] }
  | { readonly kind: "commit" | "leave"; readonly key: CommitKey };

export interface HeldKeys {
  readonly shift?: boolean;
  readonly modifier?: boolean;
  /** An item was chosen with the arrow keys. */
  readonly keyDown?: boolean;
}

export interface ViewState {
  readonly page: number;
  readonly focus?: { readonly field: string; readonly text?: string };
}

export interface PersonGuest {
  open(
    scripts: readonly (readonly [name: string, script: number])[],
    formatted: readonly string[],
  ): Report<ViewState>;
  act(field: string, widget: number, gestures: readonly Gesture[], held: HeldKeys): Report<ViewState>;
  clickLink(actions: readonly ActionRecord[]): Report<ViewState>;
  goToPage(page: number): Report<ViewState>;
  command(name: "print" | "willSave" | "didSave" | "close"): Report<ViewState>;
  runTimer(script: number): Report<ViewState>;
  evaluate(script: number): Report<ViewState & { readonly value: Encoded }>;
}

/** A value that JSON would lose, such as `NaN` or a date, is a `{ $: [kind, text] }`. */
export type Encoded = Json;

export interface ViewerGuest extends MergeGuest, PersonGuest {
  setUp(setup: Setup, rules: MemberRules): Report;
}

/** Every script runs one line down, below whatever the guest puts around it. */
export const LINES_ABOVE_SCRIPT = 1;

export const scriptFile = (script: number): string => `script:${script}`;
