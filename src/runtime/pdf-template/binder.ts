import {
  type DataNode,
  type Diagnostic,
  type Field,
  holdsValue,
  warningDiagnostic,
} from "../../model/index.js";
import type { RecordContent } from "../data/index.js";
import type { DraftContext } from "../document/design.js";
import { UNBOUND_DATA, unboundData } from "../document/unbound-data.js";
import { canonical, FieldFinder } from "./field-finder.js";

/** A leaf of a record. */
export interface DataItem {
  readonly node: DataNode;
  /** Its number among all the record's elements, in document order. */
  readonly source: number;
  readonly path: string;
  /** The path with an index on each step that repeats. */
  readonly indexedPath: string;
}

/** Where the items of one path go: to some fields, or nowhere for a reason. */
interface Route {
  readonly places: readonly number[];
  readonly warning?: Diagnostic;
}

/** Data whose names are themselves data must not grow the cache for ever. */
const MOST_ROUTES = 10_000;

/** Matches the items of records to the fields of a PDF. */
export class Binder {
  private readonly finder: FieldFinder;
  private readonly mapped = new Map<string, number[]>();
  /** The fields that bind by name, by their place in the form. */
  private readonly open: number[] = [];
  private readonly routes = new Map<string, Route>();

  /** `dataPaths` holds, by field name, the paths that the template maps to fields. */
  constructor(
    private readonly fields: readonly Field[],
    dataPaths: ReadonlyMap<string, string>,
  ) {
    fields.forEach((field, place) => {
      const path = dataPaths.get(field.name);
      if (path !== undefined)
        this.mapped.set(canonical(path), [...(this.mapped.get(canonical(path)) ?? []), place]);
      else if (holdsValue(field)) this.open.push(place);
    });
    this.finder = new FieldFinder(this.namesAt(this.open));
  }

  /** The items of a record, by the place of the field that they bind to. */
  bind({ root, ignoreCase = false }: RecordContent, context: DraftContext): Map<number, DataItem[]> {
    const bound = new Map<number, DataItem[]>();
    const isField = (path: string): boolean =>
      this.mapped.has(path) || this.finder.find(path, ignoreCase).length === 1;
    for (const item of itemsOf(root, isField)) {
      const key = `${ignoreCase ? "i" : "s"}${item.indexedPath}`;
      let route = this.routes.get(key);
      if (!route) {
        route = this.route(item, ignoreCase, context);
        if (this.routes.size < MOST_ROUTES) this.routes.set(key, route);
      }
      if (route.warning) context.report(route.warning);
      for (const place of route.places) if (!bound.get(place)?.push(item)) bound.set(place, [item]);
    }
    return bound;
  }

  private route({ path, indexedPath, node }: DataItem, ignoreCase: boolean, context: DraftContext): Route {
    for (const candidate of new Set([indexedPath, path])) {
      const mapped = this.mappedTo(canonical(candidate), ignoreCase);
      if (mapped) return { places: mapped };
      const places = this.finder.find(candidate, ignoreCase).flatMap((found) => this.open[found] ?? []);
      if (places.length === 1) return { places };
      if (places.length > 1) return { places: [], warning: ambiguous(path, this.namesAt(places)) };
    }
    // A submission names the button that was pressed.
    const isButton = this.fields.some((field) => field.name === path && !holdsValue(field));
    if (isButton || context.readsData(node.name)) return { places: [] };
    return { places: [], warning: unboundData(path, [...this.namesAt(this.open), ...this.mapped.keys()]) };
  }

  private mappedTo(path: string, ignoreCase: boolean): readonly number[] | undefined {
    const sameButCase = ([key]: [string, number[]]): boolean => key.toLowerCase() === path.toLowerCase();
    return this.mapped.get(path) ?? (ignoreCase ? [...this.mapped].find(sameButCase)?.[1] : undefined);
  }

  private namesAt(places: readonly number[]): string[] {
    return places.flatMap((place) => this.fields[place]?.name ?? []);
  }
}

function ambiguous(path: string, names: readonly string[]): Diagnostic {
  const listed = names.slice(0, 3).map((name) => `"${name}"`);
  const message = `The data item "${path}" binds to no field, because ${names.length} end that way: ${listed.join(", ")}.`;
  return warningDiagnostic(UNBOUND_DATA, message, {
    hint: "Give its full name, or map it under `fields` with `data`.",
  });
}

/** Text with markup in it is one item, if a field wants it. */
function itemsOf(root: DataNode, isField: (path: string) => boolean): DataItem[] {
  const items: DataItem[] = [];
  let source = 0;
  const visit = (children: readonly DataNode[], prefix: string, indexedPrefix: string): void => {
    const seen = new Map<string, number>();
    for (const node of children) {
      source++;
      const index = seen.get(node.name) ?? 0;
      seen.set(node.name, index + 1);
      const path = prefix + node.name;
      const indexedPath = index === 0 ? indexedPrefix + node.name : `${indexedPrefix}${node.name}[${index}]`;
      const isLeaf = !node.children || (node.value !== "" && isField(path));
      const before = isLeaf ? items.push({ node, source, path, indexedPath }) : undefined;
      if (node.children) visit(node.children, `${path}.`, `${indexedPath}.`);
      items.length = before ?? items.length;
    }
  };
  visit(root.children ?? [], "", "");
  return items;
}
