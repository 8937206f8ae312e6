import { expect, test, type TestAPI } from "vitest";
import type { FormSource } from "../driver/load.js";
import { OpenForm, openViewer } from "../driver/open-form.js";
import type { OpenFormOptions } from "../driver/options.js";
import { type Opened, Viewer } from "../driver/viewer.js";
import { type FormMatchers, matchers } from "./matchers.js";

export type { FormMatchers };

declare module "vitest" {
  /* eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-explicit-any, @typescript-eslint/no-unused-vars
     -- A declaration merges only with Vitest's own type parameter. */
  interface Matchers<T = any> extends FormMatchers {}
}

expect.extend(matchers);

/**
 * Vitest's `test`, with a `form` that is freshly opened for each test. The form's scripts are compiled and its
 * opening is run only once; each test gets a copy. `source` may be a function, such as one that merges a template.
 *
 * @example
 * const test = formTest("order.pdf", { now: "2026-03-01T09:00:00Z" });
 * test("adds up", ({ form }) => {
 *   form.field("qty").type("3");
 *   expect(form.field("total")).toShow("$59.97");
 * });
 */
export function formTest(
  source: FormSource | (() => FormSource | Promise<FormSource>),
  options: OpenFormOptions = {},
): TestAPI<{ form: OpenForm }> {
  let opened: Promise<Opened> | undefined;
  async function open(): Promise<Opened> {
    const viewer = await openViewer(typeof source === "function" ? await source() : source, options);
    viewer.discard();
    return viewer.opened;
  }
  return test.extend<{ form: OpenForm }>({
    // eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern to learn what a fixture depends on.
    form: async ({}, use) => {
      const viewer = await Viewer.copy(await (opened ??= open()));
      await use(new OpenForm(viewer));
      viewer.discard();
    },
  });
}
