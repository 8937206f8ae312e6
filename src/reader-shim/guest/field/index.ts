import { println } from "../app/console.js";
import { setup } from "../host.js";
import { conform } from "../members.js";
import { CHOICE_METHODS, CHOICE_PROPERTIES } from "./choices.js";
import { FIELD_PROPERTIES } from "./field-properties.js";
import { FIELD_METHODS } from "./methods.js";
import { describeMethod, describeProperty, ofWidget } from "./property.js";
import { RICH_TEXT_PROPERTIES } from "./rich-text.js";
import { FIELD_PROTOTYPE } from "./selection.js";
import { SIGNATURE_METHODS } from "./signatures.js";
import { WIDGET_PROPERTIES } from "./widget-properties.js";

export function installField(): void {
  const define = (name: string, descriptor: PropertyDescriptor): object =>
    Object.defineProperty(FIELD_PROTOTYPE, name, descriptor);
  for (const [name, property] of Object.entries({
    ...FIELD_PROPERTIES,
    ...CHOICE_PROPERTIES,
    ...RICH_TEXT_PROPERTIES,
  }))
    define(name, describeProperty(name, property));
  for (const [name, property] of Object.entries(WIDGET_PROPERTIES))
    define(name, describeProperty(name, ofWidget(property)));
  for (const [name, method] of Object.entries({ ...FIELD_METHODS, ...CHOICE_METHODS, ...SIGNATURE_METHODS }))
    define(name, describeMethod(name, method));
  conform("Field", FIELD_PROTOTYPE);
  if (setup.purpose === "test")
    Object.setPrototypeOf(FIELD_PROTOTYPE, new Proxy({}, { set: keepOwnProperty }));
}

/** Forms keep data of their own on fields, so only a name that is a real one in another case earns a word. */
function keepOwnProperty(_: object, name: string | symbol, value: unknown, field: object): boolean {
  const meant = Object.keys(FIELD_PROTOTYPE).find(
    (member) => member.toLowerCase() === String(name).toLowerCase(),
  );
  if (meant)
    println(`Field has no property ${String(name)}, so setting it changes nothing. Did you mean "${meant}"?`);
  return Reflect.defineProperty(field, name, { value, writable: true, enumerable: true, configurable: true });
}
