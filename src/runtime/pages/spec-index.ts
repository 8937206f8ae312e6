import { descendantsOf, isContainer, lineOf, type Spec } from "./spec.js";

/** The specs from just below some spec down to a match. */
export type Route = readonly Spec[];

interface Names {
  readonly fields: Map<string, Route[]>;
  readonly containers: Map<string, Route[]>;
  readonly flows: Map<string, Route[]>;
}

const NONE: readonly Route[] = [];

/** Which objects a data item's name may mean, seen from each spec. Worked out once for a template. */
export class SpecIndex {
  private readonly exact = new Map<Spec, Names>();
  private readonly folded = new Map<Spec, Names>();

  /** The fields below `spec` that take `name`: those outside repeating panes first, then the shallowest. */
  fields(spec: Spec, name: string, ignoreCase: boolean): readonly Route[] {
    return this.find(spec, "fields", name, ignoreCase);
  }

  /** The outermost pages, panes and groups below `spec` that take `name`. */
  containers(spec: Spec, name: string, ignoreCase: boolean): readonly Route[] {
    return this.find(spec, "containers", name, ignoreCase);
  }

  flows(spec: Spec, name: string, ignoreCase: boolean): readonly Route[] {
    return this.find(spec, "flows", name, ignoreCase);
  }

  hasFlows(spec: Spec): boolean {
    return namesAt(spec, this.exact, asWritten).flows.size > 0;
  }

  private find(spec: Spec, kind: keyof Names, name: string, ignoreCase: boolean): readonly Route[] {
    const exact = namesAt(spec, this.exact, asWritten)[kind].get(name);
    if (exact || !ignoreCase) return exact ?? NONE;
    return namesAt(spec, this.folded, inLowerCase)[kind].get(inLowerCase(name)) ?? NONE;
  }
}

const asWritten = (text: string): string => text;
const inLowerCase = (text: string): string => text.toLowerCase();

function namesAt(spec: Spec, known: Map<Spec, Names>, fold: (text: string) => string): Names {
  let names = known.get(spec);
  if (!names) known.set(spec, (names = namesBelow(spec, fold)));
  return names;
}

export const repeats = (route: Route): boolean => route.some(({ settings }) => settings.repeat);

function namesBelow(top: Spec, fold: (text: string) => string): Names {
  const names: Names = { fields: new Map(), containers: new Map(), flows: new Map() };
  const depth = lineOf(top).length;
  const routes = descendantsOf(top).map((spec) => lineOf(spec).slice(depth));
  for (const route of [...routes.filter((each) => !repeats(each)), ...routes.filter(repeats)]) {
    const spec = route.at(-1);
    if (!spec || !(isContainer(spec) || takesData(spec) || walksData(spec))) continue;
    const index = isContainer(spec) ? names.containers : walksData(spec) ? names.flows : names.fields;
    const name = fold(spec.settings.data ?? spec.name);
    const known = index.get(name) ?? [];
    const isNested = known.some((other) => route.some((step) => step === other.at(-1)));
    if (!isNested) index.set(name, [...known, route]);
  }
  return names;
}

export function walksData({ kind, settings }: Spec): boolean {
  return kind === "flow" && settings.stream === undefined;
}

/** A radio set takes its value through its first button. */
export function takesData(spec: Spec): boolean {
  const { input } = spec.settings;
  return (
    spec.kind === "field" &&
    input !== "button" &&
    input !== "signature" &&
    (input !== "radio" || spec.parent?.children[0] === spec)
  );
}
