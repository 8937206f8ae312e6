import { statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { fail, type Field, FillwrightError, type Form, placed } from "../../../model/index.js";
import type { AldHost, AldOutput } from "../../../stdlib/index.js";
import type { Stage } from "../../job/script-host.js";
import type { Transaction } from "../../job/transaction.js";
import type { DialectTask } from "../dialect-task.js";
import { amended, fillFlows } from "./amend.js";
import type { Resolver } from "./resolver.js";

function admitFile({ policy, template }: Transaction, name: string): string {
  const path = policy.admitRead(name, "recipient");
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile())
    fail("file-not-found", `There is no file ${path}.`, {
      hint: "A relative name starts from the template's folder.",
    });
  if (stats.size <= template.limits.fileBytes) return path;
  return fail(
    "file-limit",
    `${path} is over the limit of ${template.limits.fileBytes} bytes for a script's files.`,
    {
      hint: "Raise it with --limit fileBytes=N (limits.fileBytes).",
    },
  );
}

function resolverFor(transaction: Transaction): Resolver {
  const { scripts, lateScripts } = transaction.template;
  const paths = new Map<string, string>();
  const positionOf: Resolver["positionOf"] = (site) => scripts.positionOf(site);
  return {
    positionOf,
    pathOf(name) {
      const path = paths.get(name) ?? admitFile(transaction, name);
      paths.set(name, path);
      return path;
    },
    compile: ({ text, isFunction }, kind, site) =>
      isFunction ? lateScripts.ofBody(text, kind) : lateScripts.ofText(text, kind, positionOf(site)),
    declarationsOf: (script) => lateScripts.declarationsOf(script),
    at(site, task) {
      try {
        return task();
      } catch (error) {
        throw error instanceof FillwrightError ? placed(error, positionOf(site) ?? {}) : error;
      }
    },
    warn: (warning, site) => transaction.report({ ...warning, ...positionOf(site) }),
  };
}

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
