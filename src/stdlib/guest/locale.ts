import type { DateMethod, LocaleArguments } from "../protocol.js";
import { host } from "./host.js";
import { define } from "./mozilla/index.js";

const DATE_METHODS: readonly DateMethod[] = ["toLocaleString", "toLocaleDateString", "toLocaleTimeString"];

type Given = [locales?: LocaleArguments["locales"], options?: LocaleArguments["options"]];

/** QuickJS knows no locales, and its own methods ignore their arguments without a word. */
export function defineLocaleMethods(): void {
  define(Number.prototype, {
    toLocaleString(this: number, ...[locales, options]: Given) {
      return host.localeNumber(String(this), { locales, options });
    },
  });
  define(String.prototype, {
    localeCompare(this: string, other: unknown, ...[locales, options]: Given) {
      return host.localeCompare(String(this), String(other), { locales, options });
    },
  });
  for (const method of DATE_METHODS) {
    define(Date.prototype, {
      [method](this: Date, ...[locales, options]: Given) {
        return host.localeDate(method, String(this.getTime()), { locales, options });
      },
    });
  }
}
