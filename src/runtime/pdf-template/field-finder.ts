/** `Row[2].a` and `Row.2.a` are one name, and an index of 0 may be left out. */
export function canonical(name: string): string {
  return name.replace(/\[(\d+)\]/g, ".$1").replace(/\.0(?=\.|$)/g, "");
}

const loose = (name: string): string =>
  canonical(name)
    .replace(/\s*\.\s*/g, ".")
    .trim()
    .toLowerCase();

/** Field names under one spelling, by the whole name and by each run of its last steps. */
class Spelling {
  private readonly whole = new Map<string, number[]>();
  private readonly endings = new Map<string, number[]>();

  constructor(
    names: readonly string[],
    private readonly spell: (name: string) => string,
  ) {
    const add = (index: Map<string, number[]>, key: string, place: number): void => {
      if (!index.get(key)?.push(place)) index.set(key, [place]);
    };
    names.map(spell).forEach((name, place) => {
      add(this.whole, name, place);
      for (let dot = name.indexOf("."); dot >= 0; dot = name.indexOf(".", dot + 1)) {
        add(this.endings, name.slice(dot + 1), place);
      }
    });
  }

  named(path: string): number[] | undefined {
    return this.whole.get(this.spell(path));
  }

  endingWith(path: string): number[] | undefined {
    return this.endings.get(this.spell(path));
  }
}

/** Finds the fields that a data path or a reference may mean, as places in the list of names. */
export class FieldFinder {
  private readonly exact: Spelling;
  private canonical: Spelling | undefined;
  private loose: Spelling | undefined;

  constructor(private readonly names: readonly string[]) {
    this.exact = new Spelling(names, (name) => name);
  }

  /** More than one means that the path is ambiguous. */
  find(path: string, ignoreCase = false): readonly number[] {
    const named = this.exact.named(path);
    if (named) return named;
    this.canonical ??= new Spelling(this.names, canonical);
    const found =
      this.canonical.named(path) ?? this.exact.endingWith(path) ?? this.canonical.endingWith(path);
    if (found || !ignoreCase) return found ?? [];
    this.loose ??= new Spelling(this.names, loose);
    return this.loose.named(path) ?? this.loose.endingWith(path) ?? [];
  }
}
