// What a PDF has just one list of, and the documents of a combined file must therefore pool.
import type { Revision } from "../file/index.js";
import { PdfString, Ref, serialize, unescapeName, type Dict } from "../objects/index.js";
import { idOf, isLayerVisible } from "../read/index.js";
import type { Copier } from "./copier.js";

/** The fonts of `/DR`. */
export class SharedFonts {
  private readonly byName = new Map<string, Ref>();

  /** Gives a function that mends a field's `/DA`, where an earlier document took its font's name for another. */
  add(pdf: Revision, copier: Copier): (field: Ref) => void {
    const renamed = new Map<string, string>();
    for (const [name, font = null] of Object.entries(pdf.at(pdf.at(pdf.acroForm.DR).Font))) {
      const copy = copier.copy(font instanceof Ref ? font : pdf.add(font));
      if (!copy) continue;
      const isTaken = (this.byName.get(name) ?? copy).id !== copy.id;
      if (isTaken) renamed.set(name, `${name}_${copy.id}`);
      this.byName.set(renamed.get(name) ?? name, copy);
    }
    const rename = (written: string): string => {
      const name = renamed.get(unescapeName(written.slice(1)));
      return name === undefined ? written : serialize(name);
    };
    return (field) => {
      const style = renamed.size > 0 ? pdf.bytes(pdf.at(field).DA) : undefined;
      if (style) pdf.patch(field, { DA: new PdfString(style.replace(/\/[^\s/]+/g, rename)) });
    };
  }

  dict(): Dict {
    return Object.fromEntries(this.byName);
  }
}

/** Optional content groups. Documents share one where it is the same layer of a template, in the same state. */
export class SharedLayers {
  private readonly groups = new Map<number, { ref: Ref; isVisible: boolean; isAutomatic: boolean }>();

  static kinds(pdf: Revision): Map<number, string> {
    return new Map(
      groupsOf(pdf).map((group, index) => [group.id, `layer ${index} ${isLayerVisible(pdf, group)}`]),
    );
  }

  add(pdf: Revision, copier: Copier): void {
    const rules = pdf.array(pdf.at(pdf.at(pdf.catalog.OCProperties).D).AS);
    const automatic = new Set(rules.flatMap((rule) => pdf.array(pdf.at(rule).OCGs).map(idOf)));
    for (const group of groupsOf(pdf)) {
      const ref = copier.copy(group);
      if (ref)
        this.groups.set(ref.id, {
          ref,
          isVisible: isLayerVisible(pdf, group),
          isAutomatic: automatic.has(group.id),
        });
    }
  }

  properties(): Dict | undefined {
    if (this.groups.size === 0) return undefined;
    const groups = [...this.groups.values()];
    const refs = (chosen: typeof groups): Ref[] => chosen.map(({ ref }) => ref);
    const automatic = refs(groups.filter(({ isAutomatic }) => isAutomatic));
    return {
      OCGs: refs(groups),
      D: {
        Order: refs(groups.filter(({ isAutomatic }) => !isAutomatic)),
        OFF: refs(groups.filter(({ isVisible }) => !isVisible)),
        AS:
          automatic.length > 0
            ? ["View", "Print"].map((Event) => ({ Event, Category: [Event], OCGs: automatic }))
            : undefined,
      },
    };
  }
}

function groupsOf(pdf: Revision): Ref[] {
  return pdf.array(pdf.at(pdf.catalog.OCProperties).OCGs).filter((group) => group instanceof Ref);
}
