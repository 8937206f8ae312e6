import {
  type Action,
  type Actions,
  type Diagnostic,
  type Field,
  FIELD_TRIGGERS,
  type Form,
  type Script,
  scriptAction,
  scriptsOf,
  warningDiagnostic,
} from "../../model/index.js";
import { firstPosition } from "../source-map.js";
import { quote } from "../syntax.js";
import type { HoistedAction } from "./hoist.js";
import { parentNames } from "./parent-names.js";
import { stringsIn } from "./strings-in.js";

/**
 * Ends each hoisted action, followed by the scripts that it replaced, so that the next build can undo it.
 * It is not put first because viewers know a format by how its script begins.
 */
const MARK = "\n// fillwright:setAction";

const ON_FIELD: ReadonlySet<string> = new Set(FIELD_TRIGGERS);

type AnyActions = Actions<string>;
type Change = (actions: AnyActions, widget?: number) => AnyActions;

export function marked(script: Script): Script {
  return { ...script, source: `${script.source.trimEnd()}${MARK}` };
}

export function isHoisted({ source }: Script): boolean {
  return source.includes(MARK);
}

/** `field` with its actions and its widgets' changed. It is the same object if none is. */
function changed(field: Field, change: Change): Field {
  const actions = change(field.actions);
  const widgets = field.widgets.map((widget, at) => {
    const own = change(widget.actions, at);
    return own === widget.actions ? widget : { ...widget, actions: own };
  });
  const isSame = actions === field.actions && widgets.every((widget, at) => widget === field.widgets[at]);
  return isSame ? field : { ...field, actions, widgets };
}

function withTrigger(actions: AnyActions, trigger: string, chain: readonly Action[]): AnyActions {
  const { [trigger]: _replaced, ...others } = actions;
  return chain.length === 0 ? others : { ...others, [trigger]: chain };
}

function applied(actions: AnyActions, { trigger, script }: HoistedAction): AnyActions {
  const replaced = scriptsOf(undone(actions)[trigger]).map(({ source }) => ` ${quote(source)}`);
  const noted = replaced.length === 0 ? script : { ...script, source: script.source + replaced.join("") };
  return withTrigger(actions, trigger, [scriptAction(noted)]);
}

function undone(actions: AnyActions): AnyActions {
  let restored = actions;
  for (const [trigger, chain] of Object.entries(actions)) {
    const source = scriptsOf(chain).find(isHoisted)?.source;
    if (source === undefined) continue;
    const originals = stringsIn(source.slice(source.lastIndexOf(MARK))).map((text) =>
      scriptAction({ source: text }),
    );
    restored = withTrigger(restored, trigger, originals);
  }
  return restored;
}

/** The form as it was before an earlier build hoisted actions into it. */
export function withoutHoisted(form: Form): Form {
  const fields = form.fields.map((field) => changed(field, undone));
  const lost = fields.filter(({ actions }, at) => !actions.calculate && form.fields[at]?.actions.calculate);
  const lostNames = new Set(lost.map(({ name }) => name));
  const calculationOrder = form.calculationOrder.filter((name) => !lostNames.has(name));
  return { ...form, fields, calculationOrder, actions: undone(form.actions) };
}

/** Writes actions into forms, in time that follows the number of fields. */
export class ActionWriter {
  private readonly ranksByName = new Map<string, number[]>();

  constructor(private readonly actions: readonly HoistedAction[]) {
    actions.forEach(({ field }, rank) => {
      if (field !== undefined) this.ranksByName.set(field, [...(this.ranksByName.get(field) ?? []), rank]);
    });
  }

  writeInto(form: Form): Form {
    if (this.actions.length === 0) return form;
    const onDocument = this.actions.filter(({ field }) => field === undefined);
    return {
      ...form,
      actions: onDocument.reduce<AnyActions>(applied, form.actions),
      fields: form.fields.map((field) => this.actionsFor(field).reduce(withAction, field)),
    };
  }

  /** Warns of each action of `form` that would be lost for good, because only scripts are noted for undoing. */
  lossesIn({ fields }: Form): Diagnostic[] {
    if (this.actions.length === 0) return [];
    return fields.flatMap((field) =>
      this.actionsFor(field).flatMap(({ trigger, script }) => {
        const chains = field.widgets.flatMap(({ actions }) => (actions as AnyActions)[trigger] ?? []);
        const lost = chains.find(({ type }) => type !== "javascript");
        if (!lost) return [];
        return warningDiagnostic(
          "action-replaced",
          `This script replaces the ${lost.type} action of "${field.name}".`,
          {
            ...firstPosition(script),
            field: field.name,
            hint: "Keep the original form: building again will not bring that action back.",
          },
        );
      }),
    );
  }

  /** Those that name the field, a parent or one of its widgets, in the order of their calls. */
  private actionsFor({ name, widgets }: Field): HoistedAction[] {
    const names = [name, ...parentNames(name), ...widgets.map((_, at) => `${name}.${at}`)];
    const ranks = names.flatMap((each) => this.ranksByName.get(each) ?? []);
    return ranks.sort((a, b) => a - b).flatMap((rank) => this.actions[rank] ?? []);
  }
}

function withAction(field: Field, action: HoistedAction): Field {
  const named = action.field ?? "";
  const isMeant = (widget: number | undefined): boolean =>
    ON_FIELD.has(action.trigger)
      ? widget === undefined
      : widget !== undefined && (named.length <= field.name.length || named === `${field.name}.${widget}`);
  return changed(field, (actions, widget) => (isMeant(widget) ? applied(actions, action) : actions));
}
