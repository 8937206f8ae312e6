import { isDeepStrictEqual } from "node:util";
import { fail, type Field, type Form, OFF, type Widget } from "../../../model/index.js";
import type { PlacedItem } from "../../../stdlib/index.js";
import type { DraftFlows } from "../../document/design.js";
import { translateItem } from "./item.js";
import type { Resolver } from "./resolver.js";
import { tabRanks } from "./tab-order.js";

/** One placed item, with a widget for each page that shows it. */
interface Member {
  readonly item: PlacedItem;
  readonly field: Field;
  readonly widgets: readonly Widget[];
}

type Members = readonly [Member, ...Member[]];

/** The fields of the items that are on a page, and those that are calculated in their order. */
export function fieldsOf(
  items: readonly PlacedItem[],
  form: Form,
  flows: DraftFlows | undefined,
  resolver: Resolver,
): Pick<Form, "fields" | "calculationOrder"> {
  const spots = items.map((item) =>
    (flows?.placesOf(item.box) ?? []).map((place) => ({ ...place, wanted: item.properties.tabOrder })),
  );
  const ranks = tabRanks(spots.flat(), form);
  const groups = new Map<string, [Member, ...Member[]]>();
  items.forEach((item, index) => {
    const { field, widget } = resolver.at(item.site, () => translateItem(item, resolver));
    const widgets = (spots[index] ?? []).map((spot) => ({
      ...widget,
      page: spot.page,
      rect: spot.rect,
      tabOrder: ranks.get(spot),
    }));
    if (widgets.length > 0 && !groups.get(field.name)?.push({ item, field, widgets }))
      groups.set(field.name, [{ item, field, widgets }]);
  });

  checkNames(groups, form, resolver);
  const ranked = [...groups.values()].flatMap(([{ item, field }]) => {
    const rank = item.properties.calculationOrder;
    return field.actions.calculate && rank !== undefined ? { name: field.name, rank } : [];
  });
  return {
    fields: [...groups.values()].map((members) => joined(members, resolver)),
    calculationOrder: ranked.sort((a, b) => a.rank - b.rank).map(({ name }) => name),
  };
}

function refuseName({ item, field }: Member, message: string, hint: string, resolver: Resolver): never {
  return fail("duplicate-field", message, { ...resolver.positionOf(item.site), field: field.name, hint });
}

function checkNames(groups: ReadonlyMap<string, Members>, form: Form, resolver: Resolver): void {
  const own = new Set(form.fields.map(({ name }) => name));
  for (const [name, [member]] of groups) {
    if (own.has(name))
      refuseName(
        member,
        `The template already has a field "${name}".`,
        "Give the item another pdfName.",
        resolver,
      );
    for (let dot = name.indexOf("."); dot > 0; dot = name.indexOf(".", dot + 1)) {
      const parent = name.slice(0, dot);
      if (groups.has(parent) || own.has(parent))
        refuseName(
          member,
          `"${parent}" is a field, so it cannot be the group of "${name}" too.`,
          "Rename one of them.",
          resolver,
        );
    }
  }
}

/** An item that is placed again unchanged is one field in several places. */
function joined(members: Members, resolver: Resolver): Field {
  if (members.every(({ field }) => field.type === "radiobutton")) return radioGroup(members, resolver);
  const [first] = members;
  const stranger = members.find(
    ({ item, field }) => item.tag !== first.item.tag || !isDeepStrictEqual(field, first.field),
  );
  if (!stranger) return { ...first.field, widgets: members.flatMap(({ widgets }) => widgets) };
  const hint = "Give each its own pdfName, for instance with a number from formatting.counters.";
  return refuseName(
    stranger,
    `Two different form items have the pdfName "${first.field.name}".`,
    hint,
    resolver,
  );
}

/** A PDF has one set of flags for a whole group, so what one button asks for, all get. */
function radioGroup(members: Members, resolver: Resolver): Field {
  const fields = members.map(({ field }) => field);
  const isSet = (flag: "readOnly" | "required" | "noExport" | "radiosInUnison"): boolean =>
    fields.some((field) => field[flag]);
  const stateOf = (key: "value" | "defaultValue"): Field["defaultValue"] => {
    const [on, ...others] = members.filter(({ field }) => (field[key] ?? OFF) !== OFF);
    const rival = others.find(({ field }) => field[key] !== on?.field[key]);
    if (!rival) return on?.field[key] ?? fields.find((field) => field[key])?.[key];
    return fail("bad-value", `Two buttons of the radio group "${rival.field.name}" are on.`, {
      ...resolver.positionOf(rival.item.site),
      hint: 'Any value but "Off" turns a button on.',
    });
  };
  const radiosInUnison = isSet("radiosInUnison");
  const tooltip = fields.find((field) => field.tooltip)?.tooltip;
  const firstOn = members.find(({ field }) => field.value !== OFF);
  const widgets = members.flatMap((member) => {
    const own = member.field.tooltip;
    // A leading slash would make a name of it.
    const rawEntries = own && own !== tooltip ? { TU: own.replace(/^\//, " /") } : undefined;
    const checked = radiosInUnison ? undefined : member === firstOn;
    return member.widgets.map((widget) => ({ ...widget, checked, rawEntries }));
  });
  return {
    ...members[0].field,
    value: stateOf("value") ?? OFF,
    defaultValue: stateOf("defaultValue"),
    readOnly: isSet("readOnly"),
    required: isSet("required"),
    noExport: isSet("noExport"),
    noToggleToOff: fields.every(({ noToggleToOff }) => noToggleToOff),
    radiosInUnison,
    tooltip,
    widgets,
  };
}
