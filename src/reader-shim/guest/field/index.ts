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
}
