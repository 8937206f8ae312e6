import { type Diagnostic, errorDiagnostic, failOnErrors, OFF } from "../../model/index.js";
import { isSafeLink } from "../layout/text/index.js";
import type { TemplateSource } from "../template/template-source.js";
import { INPUT_KINDS, type InputKind, type Settings } from "./schema.js";
import { lineOf, sampleName, type Spec } from "./spec.js";

type Fault = readonly [message: string, hint?: string, key?: string];

const TYPED: readonly InputKind[] = ["text", "multiline", "password"];
const PRINTED = undefined;

/** The kinds of field that each key means something for. On any other it would be silently lost. */
const KEY_TAKERS: Partial<Record<keyof Settings, readonly (InputKind | typeof PRINTED)[]>> = {
  readonly: INPUT_KINDS,
  required: INPUT_KINDS.filter((kind) => kind !== "button"),
  tooltip: INPUT_KINDS,
  tabOrder: INPUT_KINDS,
  format: [PRINTED, "text", "hidden", "dropdown"],
  rich: [PRINTED, "text", "multiline"],
  maxLength: TYPED,
  comb: ["text"],
  choice: ["checkbox", "radio"],
  choices: ["dropdown", "list"],
  editable: ["dropdown"],
  multiSelect: ["list"],
  url: ["button"],
  submitAs: ["button"],
};

function* fieldFaults({ settings }: Spec): Generator<Fault> {
  const { input, reader = {} } = settings;
  for (const [key, takers] of Object.entries(KEY_TAKERS)) {
    if (!(key in settings) || takers.includes(input)) continue;
    const kinds = takers.map((kind) => kind ?? "none").join(", ");
    yield [
      `\`${key}\` means nothing for ${input ? `input: ${input}` : "a field with no input"}.`,
      `It goes with these inputs: ${kinds}.`,
      key,
    ];
  }
  if (!input && Object.keys(reader).some((key) => key !== "onClick")) {
    yield [
      "A field with no input is printed text, which can only take onClick.",
      "Add `input: text` and `readonly: true`.",
      "reader",
    ];
  }
  if (settings.comb && !settings.maxLength)
    yield ["A comb needs `maxLength`, the number of its cells.", undefined, "comb"];
  if (settings.choice === OFF || settings.choice === "")
    yield [
      `A choice cannot be "${settings.choice}", which means that nothing is chosen.`,
      undefined,
      "choice",
    ];
}

function* labelFaults({ name, settings: { text, link } }: Spec): Generator<Fault> {
  if (text === undefined && /\s/.test(name)) {
    yield [
      `"${name}" is only this label's name, so nothing would be shown.`,
      `Write { label: NAME, text: "${name}" }, or add text: "" if it is meant to be blank.`,
    ];
  }
  if (link && !link.startsWith("[") && !isSafeLink(link))
    yield [`"${link}" would not be a link.`, "Start it with https://, http://, mailto: or tel:.", "link"];
}

function* radioFaults(button: Spec, all: readonly Spec[]): Generator<Fault> {
  const { name, parent: group, settings } = button;
  const set = `The radio set "${name}"`;
  if (settings.choice === undefined)
    yield [`${set} has a button with no choice.`, "Give each button the `choice` that it submits."];
  if (group?.kind !== "group") {
    yield [`${set} must sit in a group of its own.`, `Put its buttons under \`group: ${name}\`.`];
    return;
  }

  const isButton = (spec: Spec): boolean => spec.name === name && spec.settings.input === "radio";
  const paneOf = (spec: Spec): Spec | undefined => lineOf(spec).findLast(({ kind }) => kind === "pane");
  const twin = group.children.find((other) => isButton(other) && other.settings.choice === settings.choice);
  if (twin !== button && settings.choice !== undefined)
    yield [`${set} has two buttons with the choice "${settings.choice}".`];
  if (group.children.find(isButton) !== button) return;

  const stranger = group.children.find((other) => !isButton(other));
  if (stranger)
    yield [
      `${set} must sit alone in its group, which also holds "${stranger.name}".`,
      "Move that out. A button's own text is its `caption`.",
    ];
  if (!paneOf(button)) yield [`${set} must sit in a pane.`, "Put its group under a `pane`."];
  if (all.some((other) => isButton(other) && other.id < button.id && paneOf(other) === paneOf(button))) {
    yield [
      `${set} is spread over two groups.`,
      "Put all its buttons in one group, or give each set its own name.",
    ];
  }
}

function* faultsOf(spec: Spec, all: readonly Spec[]): Generator<Fault> {
  const { kind, name, settings, parent } = spec;
  const line = lineOf(spec);
  const inBand = line.some(({ region }) => region !== "children");
  if (kind === "field") yield* fieldFaults(spec);
  if (kind === "label") yield* labelFaults(spec);
  if (settings.input === "radio") yield* radioFaults(spec, all);
  if (kind === "image" && settings.file === undefined) yield [`The image "${name}" needs a \`file\`.`];
  if (settings.showOn && spec.region === "children")
    yield ["`showOn` is for the objects directly in a header or footer.", undefined, "showOn"];
  if (settings.repeat && inBand) yield ["A pane in a header or footer cannot repeat.", undefined, "repeat"];
  if (settings.atLeast !== undefined && !settings.repeat)
    yield ["`atLeast` needs `repeat: true`.", undefined, "atLeast"];

  const namesake = parent?.children.find((other) => other.name === name && other !== spec);
  if (settings.repeat && namesake)
    yield [`A repeating pane needs a name of its own, and "${name}" is used beside it.`];
  const isSameField = (other: Spec): boolean =>
    other.id < spec.id &&
    other.settings.input !== undefined &&
    sampleName(other) === sampleName(spec) &&
    (settings.input !== "radio" || other.parent !== parent);
  if (settings.input && all.some((other) => other.name === name && isSameField(other))) {
    yield [`Two inputs would both be named ${sampleName(spec)}.`, "Rename one, or put it in another pane."];
  }
}

/** Refuses what the schema cannot see: keys that do not go together, and radio sets that would not work. */
export function checkSpecs(specs: readonly Spec[], source: TemplateSource): void {
  const errors: Diagnostic[] = [];
  for (const spec of specs) {
    const family = spec.settings.font?.family;
    if (family !== undefined) source.at([...spec.keyPath, "font"], () => source.assets.font({ family }));
    for (const [message, hint, key] of faultsOf(spec, specs)) {
      const position =
        key === undefined
          ? source.file.positionOf(spec.keyPath)
          : source.file.positionOfKey([...spec.keyPath, key]);
      errors.push(errorDiagnostic("template-invalid", message, { ...position, hint }));
    }
  }
  failOnErrors(errors);
}
