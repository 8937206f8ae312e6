import type { Field } from "../../model/index.js";

/** Finds fields by name. It serves every list with the same names in the same order. */
export class FieldIndex {
  readonly names: readonly string[];
  private readonly places: ReadonlyMap<string, number>;
  private parents: Map<string, number[]> | undefined;

  constructor(fields: readonly Field[]) {
    this.names = fields.map(({ name }) => name);
    this.places = new Map(this.names.map((name, place) => [name, place]));
  }

  fits(fields: readonly Field[]): boolean {
    return (
      fields.length === this.names.length && fields.every(({ name }, place) => name === this.names[place])
    );
  }

  placeOf(name: string): number | undefined {
    return this.places.get(name);
  }

  /** The field of that name, or else all below it. The empty name is above them all. */
  placesAt(name: string): readonly number[] {
    if (name === "") return [...this.names.keys()];
    const place = this.places.get(name);
    return place === undefined ? ((this.parents ??= this.findParents()).get(name) ?? []) : [place];
  }

  private findParents(): Map<string, number[]> {
    const parents = new Map<string, number[]>();
    this.names.forEach((name, place) => {
      for (let dot = name.indexOf("."); dot !== -1; dot = name.indexOf(".", dot + 1)) {
        const below = parents.get(name.slice(0, dot));
        if (below) below.push(place);
        else parents.set(name.slice(0, dot), [place]);
      }
    });
    return parents;
  }
}
