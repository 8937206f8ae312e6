import { type Field, sameValue, type Widget } from "../../model/index.js";

interface Effects {
  readonly field: Partial<Field>;
  readonly widgets: readonly Partial<Widget>[];
  readonly value: Field["value"];
}

function differences<Shape extends object>(before: Shape | undefined, after: Shape): Partial<Shape> {
  return Object.fromEntries(
    Object.entries(after).filter(([key, value]) => before?.[key as keyof Shape] !== value),
  ) as Partial<Shape>;
}

/**
 * What the form's own scripts did to each field: its formatted text, a colour, a flag. Each layout makes its fields
 * anew, and the scripts run again only for those whose value has changed.
 */
export class ScriptEffects {
  private readonly byName = new Map<string, Effects>();
  /** Most documents are laid out once, and then nobody asks what these changes were. */
  private readonly unexamined: (readonly [built: Field, settled: Field])[] = [];

  note(built: Field, settled: Field): void {
    this.unexamined.push([built, settled]);
  }

  private examine(built: Field, settled: Field): void {
    const { widgets, ...field } = differences(built, settled);
    const earlier = this.byName.get(built.name);
    this.byName.set(built.name, {
      value: settled.value,
      field: { ...earlier?.field, ...field },
      widgets: settled.widgets.map((widget, index) => ({
        ...earlier?.widgets[index],
        ...differences(built.widgets[index], widget),
      })),
    });
  }

  reapply(built: Field): Field {
    if (this.unexamined.length > 0) for (const pair of this.unexamined.splice(0)) this.examine(...pair);
    const effects = this.byName.get(built.name);
    if (!effects) return built;
    const widgets = built.widgets.map((widget, index) => ({ ...widget, ...effects.widgets[index] }));
    const formatted = sameValue(built.value, effects.value) ? effects.field.formatted : undefined;
    return { ...built, ...effects.field, value: built.value, formatted, widgets };
  }
}
