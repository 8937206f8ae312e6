import { toText, traceCall } from "../event.js";
import { host } from "../host.js";

let lastAlert: string | undefined;

/** The text of the latest alert since this was last called. */
export function takeLastAlert(): string | undefined {
  const message = lastAlert;
  lastAlert = undefined;
  return message;
}

const optionalText = (given: unknown): string | undefined => (given == null ? undefined : toText(given));

export function alert(
  given: unknown,
  icon?: unknown,
  type?: unknown,
  title?: unknown,
  _doc?: unknown,
  box?: unknown,
): number {
  const message = (lastAlert = given === null ? "null" : toText(given));
  traceCall("app.alert", message);
  if (box instanceof Object) Object.assign(box, { bAfterValue: Boolean(Reflect.get(box, "bInitialValue")) });
  return host.alert({
    message,
    icon: Number(icon) || 0,
    type: Number(type) || 0,
    title: optionalText(title),
  });
}

export function response(
  question: unknown,
  title?: unknown,
  suggested?: unknown,
  isPassword?: unknown,
  label?: unknown,
): unknown {
  traceCall("app.response", toText(question));
  const prompt = {
    question: toText(question),
    title: optionalText(title),
    default: optionalText(suggested),
    password: isPassword ? true : undefined,
    label: optionalText(label),
  };
  return host.ask("response", prompt, prompt.default ?? "");
}

/** An item that can be picked. */
interface MenuItem {
  readonly label: string;
  readonly result: string;
}

function pick(name: string, items: readonly MenuItem[]): string | null {
  const offered = items.filter(({ label }) => label !== "-");
  const labels = offered.map(({ label }) => label);
  traceCall(name, labels.join(", "));
  const answer = host.ask("popUpMenu", { items: labels }, null);
  return offered.find(({ label }) => label === answer)?.result ?? null;
}

export function popUpMenu(...entries: unknown[]): string | null {
  // A submenu is an array that starts with its own title.
  const itemsOf = (entry: unknown): MenuItem[] =>
    Array.isArray(entry)
      ? entry.slice(1).flatMap(itemsOf)
      : [{ label: toText(entry), result: toText(entry) }];
  return pick("app.popUpMenu", entries.flatMap(itemsOf));
}

export function popUpMenuEx(...entries: unknown[]): string | null {
  const itemsOf = (entry: unknown): MenuItem[] => {
    if (Array.isArray(entry)) return entry.flatMap(itemsOf);
    const { cName, cReturn = cName, bEnabled = true, oSubMenu } = Object(entry) as Record<string, unknown>;
    if (!bEnabled) return [];
    return oSubMenu ? itemsOf(oSubMenu) : [{ label: toText(cName), result: toText(cReturn) }];
  };
  return pick("app.popUpMenuEx", itemsOf(entries));
}
