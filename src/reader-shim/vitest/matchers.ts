import type { MatcherState } from "vitest";
import type { FieldValue } from "../../model/index.js";
import { FormField } from "../driver/form-field.js";
import { formatTrace } from "../driver/format-trace.js";
import { OpenForm } from "../driver/open-form.js";
import type { TraceEntry } from "../protocol.js";
import type { Submission } from "../submission/submission.js";

/** Text to equal, a pattern to match, or an asymmetric matcher such as `expect.any(String)`. */
type Expected = string | RegExp | { asymmetricMatch(value: unknown): boolean };
type ExpectedValue = Expected | number | readonly string[];

type ExpectedSubmission = { readonly [Key in Exclude<keyof Submission, "fields">]?: Expected } & {
  /** Fields that must be among those sent. `undefined` is one that must not. */
  readonly fields?: Readonly<Record<string, ExpectedValue | undefined>>;
};

export interface FormMatchers {
  /** The stored value of a field. A number matches any text that reads as it. */
  toHaveValue(value: ExpectedValue): void;
  /** The same, for a form and a field's name. */
  toHaveValue(name: string, value: ExpectedValue): void;
  /** What the recipient sees in a field. */
  toShow(text: Expected): void;
  toShow(name: string, text: Expected): void;
  toBeChecked(): void;
  toBeVisible(): void;
  toBeReadOnly(): void;
  toBeRequired(): void;
  toHaveFocus(): void;
  /** A form has raised an alert: any, or one that contains this text or matches this pattern. */
  toHaveAlerted(message?: Expected): void;
  /** The same, for the lines of the console. */
  toHaveLogged(line?: Expected): void;
  /** A form has been submitted: at all, to this URL, or with these properties. */
  toHaveSubmitted(submission?: string | RegExp | ExpectedSubmission): void;
}

interface Finding {
  readonly pass: boolean;
  readonly subject: string;
  readonly expected: unknown;
  readonly received: unknown;
  readonly trace: readonly TraceEntry[];
}

type Check = (state: MatcherState, received: unknown, args: unknown[], name: string) => Finding;

const SHOWN_ENTRIES = 40;

function matches(state: MatcherState, received: unknown, expected: unknown): boolean {
  if (expected instanceof RegExp) return typeof received === "string" && received.search(expected) >= 0;
  if (typeof expected === "number")
    return typeof received === "string" && received.trim() !== "" && Number(received) === expected;
  return state.equals(received, expected);
}

function misuse(name: string, needed: string, example: string): never {
  throw new TypeError(`${name} needs ${needed}, as in expect(${example}).${name}(...).`);
}

function ofField(read: (field: FormField) => FieldValue | boolean, constant?: true): Check {
  return (state, received, args, name) => {
    const isByName =
      received instanceof OpenForm && typeof args[0] === "string" && args.length === (constant ? 1 : 2);
    const field = isByName ? received.field(args[0] as string) : received;
    if (!(field instanceof FormField)) return misuse(name, "a field", 'form.field("total")');
    const [expected, actual] = [constant ?? args.at(-1), read(field)];
    const { trace } = FormField.viewerOf(field).history;
    return {
      pass: matches(state, actual, expected),
      subject: `field("${field.name}")`,
      expected,
      received: actual,
      trace,
    };
  };
}

function ofRecords<Item>(
  read: (form: OpenForm) => readonly Item[],
  fits: (state: MatcherState, item: Item, expected: unknown) => boolean,
): Check {
  return (state, form, [expected], name) => {
    if (!(form instanceof OpenForm)) return misuse(name, "a form", "form");
    const items = read(form);
    const pass = items.some((item) => expected === undefined || fits(state, item, expected));
    return { pass, subject: "form", expected, received: items, trace: form.trace };
  };
}

function mentions(state: MatcherState, text: string, expected: unknown): boolean {
  return typeof expected === "string" ? text.includes(expected) : matches(state, text, expected);
}

function isSubmission(state: MatcherState, submission: Submission, expected: unknown): boolean {
  if (typeof expected === "string" || expected instanceof RegExp)
    return matches(state, submission.url, expected);
  const { fields = {}, ...rest } = expected as ExpectedSubmission;
  const has = (actual: object, wanted: object): boolean =>
    "asymmetricMatch" in wanted
      ? state.equals(actual, wanted)
      : Object.entries(wanted).every(([key, value]) => matches(state, Reflect.get(actual, key), value));
  return "asymmetricMatch" in (expected as object)
    ? has(submission, expected as object)
    : has(submission, rest) && has(submission.fields, fields);
}

const CHECKS: Readonly<Record<keyof FormMatchers, Check>> = {
  toHaveValue: ofField(({ value }) => value),
  toShow: ofField(({ text }) => text),
  toBeChecked: ofField(({ checked }) => checked, true),
  toBeVisible: ofField(({ visible }) => visible, true),
  toBeReadOnly: ofField(({ readOnly }) => readOnly, true),
  toBeRequired: ofField(({ required }) => required, true),
  toHaveFocus: ofField(({ focused }) => focused, true),
  toHaveAlerted: ofRecords(({ alerts }) => alerts.map(({ message }) => message), mentions),
  toHaveLogged: ofRecords(({ console }) => console, mentions),
  toHaveSubmitted: ofRecords(({ submissions }) => submissions, isSubmission),
};

/** Every failure reads alike: the call, what was expected and received, and the events that led there. */
function explain(
  { isNot, utils }: MatcherState,
  name: string,
  { subject, expected, received, trace }: Finding,
): string {
  const wanted =
    expected === undefined
      ? isNot
        ? "none"
        : "at least one"
      : `${isNot ? "not " : ""}${utils.printExpected(expected)}`;
  const earlier = trace.length - SHOWN_ENTRIES;
  const events = [
    ...(earlier > 0 ? [`(${earlier} earlier)`] : []),
    ...formatTrace(trace.slice(-SHOWN_ENTRIES)),
  ];
  return [
    `expect(${subject})${isNot ? ".not" : ""}.${name}() failed`,
    "",
    `Expected: ${wanted}`,
    `Received: ${utils.printReceived(received)}`,
    "",
    "Event trace:",
    ...(events.length > 0 ? events : ["(no script has run)"]).map((line) => `  ${line}`),
  ].join("\n");
}

type Matcher = (
  this: MatcherState,
  received: unknown,
  ...args: unknown[]
) => { pass: boolean; message: () => string };

/** @internal */
export const matchers = Object.fromEntries(
  Object.entries(CHECKS).map(([name, check]): [string, Matcher] => [
    name,
    function (received, ...args) {
      const finding = check(this, received, args, name);
      return { pass: finding.pass, message: () => explain(this, name, finding) };
    },
  ]),
);
