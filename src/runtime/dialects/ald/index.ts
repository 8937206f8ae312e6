import { isDeepStrictEqual } from "node:util";
import type { Field, Form } from "../../../model/index.js";
import type { AldHost, AldOutput } from "../../../stdlib/index.js";
import type { Stage } from "../../job/script-host.js";
import type { DialectTask } from "../dialect-task.js";
import { amended, fillFlows } from "./amend.js";
import { resolverFor } from "./resolver.js";

/** The host's side of ALD's object model. It turns what the guest has gathered into text, fields and links. */
export function startTask({ transaction, draft: { flows } }: Stage): DialectTask {
  const { template, record } = transaction;
  const resolver = resolverFor(transaction);
  let output: AldOutput | undefined;
  let isStale = false;
  let earlier = new Map<string, Field>();

  const host: AldHost = {
    aldFlows: () => ({
      flows: flows?.list() ?? [],
      isMarkup: record?.xml !== undefined,
      asksPages: template.text.includes("getPage"),
    }),
    aldPublish(given) {
      [output, isStale] = [given, true];
      fillFlows(given, flows, resolver);
    },
    aldTextWidth: (text, font, size) => template.assets.font(font).widthOf(text, size),
    aldCompile: (code, site) => resolver.compile(code, "action", site).source,
    aldCheckFile: (name) => void resolver.pathOf(name),
    aldPageOf: (box) => flows?.placesOf(box).map(({ page }) => page + 1)[0],
  };

  /** A field that is the same object as last time keeps what the form's own scripts did to it. */
  function keepingUnchanged(form: Form, own: number): Form {
    const fields = form.fields.map((field, index) => {
      const before = index < own ? undefined : earlier.get(field.name);
      return before && isDeepStrictEqual(before, field) ? before : field;
    });
    earlier = new Map(fields.slice(own).map((field) => [field.name, field]));
    return { ...form, fields };
  }

  return {
    host,
    get isStale() {
      return isStale;
    },
    amend(form) {
      isStale = false;
      return output ? keepingUnchanged(amended(form, output, flows, resolver), form.fields.length) : form;
    },
  };
}
