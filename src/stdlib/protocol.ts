import type { DataNode, FieldValue, Json, JsonObject, MergeEvent } from "../model/index.js";

/** A `branch` is one step of a PDF field's dotted name. */
export type ObjectKind = "form" | "page" | "pane" | "group" | "branch" | "field" | "label" | "image" | "flow";

/** The number of the script that an object runs for each event. */
export type ObjectScripts = Partial<Record<MergeEvent, number>>;

/**
 * An object of the Form DOM, as far as the guest mirrors it: enough to walk the tree and read values without
 * leaving the sandbox. Its other properties stay on the host, which is also told of every write.
 */
export interface ObjectData {
  /** Its first instance in a document has the same id. */
  readonly id: number;
  readonly kind: ObjectKind;
  readonly name: string;
  /** The index that a PDF's own name gives it, as in `Row[3]`. */
  readonly index?: number;
  readonly repeats?: boolean;
  readonly value?: FieldValue;
  /** A radio button has its group's value, and a text with references is worked out by the host. */
  readonly valueFrom?: "parent" | "host";
  readonly scripts?: ObjectScripts;
  readonly children?: readonly ObjectData[];
  /** The names of the repeating panes that belong among its children, whether or not there are any. */
  readonly repeatable?: readonly string[];
}

/**
 * Objects of a laid-out document, in columns by id. Parsing is most of what a long table costs the guest, and these
 * are the least to parse.
 */
export interface Instances {
  /** The object of the Form DOM that each is an instance of. */
  readonly designs: Record<number, number>;
  readonly parents: Record<number, number | null>;
  readonly children: Record<number, number[] | null>;
  /** `null` is for the host to work out. */
  readonly values: Record<number, FieldValue | null>;
}

/** The object `id` is new, with all that is below it. */
export interface Addition {
  readonly id: number;
  readonly childIndex: number;
  readonly instances: Instances;
}

/** What the host has done to the document since the guest last saw it. */
export interface DomUpdate {
  /** Replaces the whole tree. */
  readonly whole?: Instances;
  readonly added?: readonly Addition[];
  readonly values?: readonly (readonly [id: number, value: FieldValue])[];
}

export interface MergeSetup {
  readonly root: ObjectData;
  /** Compiled merge scripts. Each runs under the name `scriptFile(number)`. */
  readonly scripts: readonly string[];
  /** The names of the path variables that exist as script globals. */
  readonly variables: readonly string[];
  readonly hostFunctions: readonly string[];
  readonly hostValues: JsonObject;
}

export const scriptFile = (number: number): string => `merge:${number}`;

export interface MergeGuest {
  setUp(setup: MergeSetup): void;
  /** Runs every object's script for `event`. `returned` is what the last one gave, if that is a number. */
  fire(event: MergeEvent, updates: readonly DomUpdate[]): { returned?: number; floating: boolean };
  /** After a `fire` that left promises floating: throws the reason if one of them was rejected. */
  checkPromises(): void;
}

export type LogLevel = "debug" | "info" | "warning" | "error" | "fatal";

/** `_cache` and `_session`. */
export type StoreName = "cache" | "session";

/** An INI file: values by section and key. Keys ahead of any section are in the section "". */
export type IniSections = Readonly<Record<string, Readonly<Record<string, string>>>>;

export interface DocumentHost {
  getProperty(id: number, name: string): Json;
  /** Gives the value as it was stored. */
  setProperty(id: number, name: string, value: Json): Json;
  /** Adds an instance of the pane `name`, at `position` among its kind or else last. */
  addInstance(parent: number, name: string, position?: number): Addition;
  removeInstance(id: number): void;
  /** The data element bound to it, counted through the record in document order, from 0 for `Document`. */
  sourceOf(id: number): number | undefined;
}

export interface StoreHost {
  storeGet(store: StoreName, key: string): string | undefined;
  /** `null` removes the entry. */
  storeSet(store: StoreName, key: string, value: string | null): void;
  storeKeys(store: StoreName): string[];
}

export interface FileHost {
  /** Gives nothing when there is no such file. With `asBytes`, each character is one byte. */
  readFile(name: string, asBytes?: boolean): string | undefined;
  fileExists(name: string): boolean;
  /** A number is one raw byte. */
  writeFile(name: string, mode: "replace" | "append", content: string | number): void;
  readIni(name: string): IniSections | undefined;
  /** False when there is no such file. */
  loadProfile(name: string): boolean;
  profile(): IniSections;
}

export interface JobHost {
  /** The present document's record, if there is one. */
  record(): { root: DataNode; ignoreCase: boolean } | undefined;
  log(level: LogLevel, message: string): void;
  /** `stack` leads to the script's line. */
  warn(code: string, message: string, hint: string, stack: string): void;
  variable(name: string): string | undefined;
  command(): Readonly<Record<string, string>>;
  /** A value of `_auto`. `id` is the object whose script asks. */
  automatic(name: string, id: number): string | number | undefined;
  getOutputFile(): string;
  setOutputFile(pattern: string): void;
  /** `stack` lets the host report a failure at the script's line. */
  sendMail(args: JsonObject, stack: string): number;
  callGlobal(name: string, args: readonly Json[]): Json | undefined;
}

export type DateMethod = "toLocaleString" | "toLocaleDateString" | "toLocaleTimeString";

export interface LocaleArguments {
  readonly locales?: string | readonly string[];
  readonly options?: JsonObject;
}

/** Numbers cross as text, since JSON has no NaN. */
export interface LocaleHost {
  localeNumber(number: string, given: LocaleArguments): string;
  localeDate(method: DateMethod, time: string, given: LocaleArguments): string;
  localeCompare(one: string, other: string, given: LocaleArguments): number;
}

export type MergeHost = DocumentHost & StoreHost & FileHost & JobHost & LocaleHost;
