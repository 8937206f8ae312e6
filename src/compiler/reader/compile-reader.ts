import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  type Form,
  type Script,
  type ScriptSource,
  type Diagnostic,
  rememberCompiled,
} from "../../model/index.js";
import type { CompileContext } from "../context.js";
import { readScriptFile } from "../includes.js";
import { link, type LinkedScript } from "../link.js";
import { concatenate } from "../source-map.js";
import { parseScript, walk } from "../syntax.js";
import { CalculationOrder } from "./calculation-order.js";
import { globalsOf } from "./globals.js";
import { hoist } from "./hoist.js";
import { lowerAction, lowerDocumentScript } from "./lower.js";
import { withListsRequired, withListsSubmittable } from "./required-lists.js";
import { type Feature, supportFor } from "./support.js";
import { ActionWriter, isHoisted, marked, withoutHoisted } from "./write-actions.js";

export interface ReaderSources {
  /** The parts of the document script, in order. */
  readonly scripts: readonly ScriptSource[];
  /** The scripts of fields. */
  readonly handlers: readonly ScriptSource[];
  /** The form that they are for, or a sample of it. Without one, no `setAction` call is hoisted. */
  readonly target?: Form;
  /** Where the project's own DOPDFScript.js would be. */
  readonly folder: string;
}

export interface ReaderProgram {
  /** The whole document script: polyfills, the bootstrap, the author's code and the call of `Initialize`. */
  readonly payload: Required<Script>;
  /** In the order of their sources. */
  readonly handlers: readonly Script[];
  readonly diagnostics: readonly Diagnostic[];
  /** The files that were read, beyond the sources themselves. */
  readonly files: readonly string[];
  /**
   * `form`, whose fields may have been given `handlers`, with the payload, the hoisted actions and a calculation
   * order. It takes the place of what an earlier build added.
   * @throws FillwrightError, if calculations depend on each other in a circle.
   */
  addTo(form: Form): Form;
}

/** Viewers run document scripts in the order of their names, and ours should find the form's own loaded. */
export const PAYLOAD_NAME = "~fillwright";

/** With no script of the author's there is only support code, which must not displace an earlier payload. */
const SUPPORT_NAME = "~fillwright-support";

export const OWN_BOOTSTRAP = "DOPDFScript.js";

/** @throws FillwrightError, whose diagnostics point into the author's files. */
export async function compileReader(sources: ReaderSources, context: CompileContext): Promise<ReaderProgram> {
  const { target } = sources;
  const name = sources.scripts.length > 0 ? PAYLOAD_NAME : SUPPORT_NAME;
  const ownBootstrap = findBootstrap(sources, context);
  const bootstrap = ownBootstrap && (await link(ownBootstrap, context));
  const scripts = await linkAll(sources.scripts, context);
  const handlers = await linkAll(sources.handlers, context);

  const parts = [...(bootstrap ? [bootstrap] : []), ...scripts];
  const hoisted = hoist(concatenate(parts.flatMap((part, at) => (at === 0 ? part : [";", part]))), target);
  const others = (target?.documentScripts ?? [])
    .filter((script) => script.name !== name)
    .map(({ script }) => script);
  const body = lowerDocumentScript(hoisted.script, globalsOf(others));
  const known = globalsOf([...others, body.script]);
  const lowered = handlers.map((handler) => lowerAction(handler, known));
  const actions = hoisted.actions.map((action) => ({ ...action, ...lowerAction(action.script, known) }));

  const features = [body, ...lowered, ...actions].flatMap((each) => [...each.features]);
  const payload = payloadOf(body.script, features, scripts, bootstrap);

  const compiled = lowered.map(({ script }) => script);
  const ours = new Set(compiled);
  const written = actions.map((action) => ({ ...action, script: marked(action.script) }));
  [payload, ...compiled, ...written.map(({ script }) => script)].forEach(rememberCompiled);
  const writer = new ActionWriter(written);
  const order = new CalculationOrder([...others, payload], (script) => ours.has(script) || isHoisted(script));
  return {
    payload,
    handlers: compiled,
    diagnostics: target ? writer.lossesIn(target) : [],
    files: [
      ...new Set([
        ...(ownBootstrap ? [ownBootstrap.file] : []),
        ...[...parts, ...handlers].flatMap(({ files }) => files),
      ]),
    ],
    addTo(form) {
      const kept = form.documentScripts.filter((script) => script.name !== name);
      const isRebuilt = name === PAYLOAD_NAME && kept.length < form.documentScripts.length;
      const documentScripts = [...kept, { name, script: payload }];
      const base = withListsRequired({ ...(isRebuilt ? withoutHoisted(form) : form), documentScripts });
      const scripted = order.applyTo(writer.writeInto(base));
      const result = bootstrap ? scripted : withListsSubmittable(scripted);
      return {
        ...result,
        documentScripts: result.documentScripts.toSorted((a, b) => (a.name < b.name ? -1 : 1)),
      };
    },
  };
}

/** `Initialize` is called last, if the author's `scripts` have one and no bootstrap of theirs calls it. */
function payloadOf(
  body: Script,
  features: readonly Feature[],
  scripts: readonly Script[],
  bootstrap: Script | undefined,
): Required<Script> {
  const needs = bootstrap ? features : ["DO", ...features];
  const support = (...more: Feature[]): string => supportFor(new Set([...needs, ...more]));
  if (!scripts.some(mentionsInitialize)) return concatenate([support(), body]);
  return bootstrap && mentionsInitialize(bootstrap)
    ? concatenate([support("__holdInitialize"), "__holdInitialize();", body])
    : concatenate([support("__initialize"), body, ";__initialize();"]);
}

async function linkAll(sources: readonly ScriptSource[], context: CompileContext): Promise<LinkedScript[]> {
  const linked: LinkedScript[] = [];
  for (const source of sources) linked.push(await link(source, context));
  return linked;
}

/** DocOrigin keeps it in the overrides folder, `$O`. */
export function findBootstrap(
  { folder, scripts }: Pick<ReaderSources, "folder" | "scripts">,
  context: CompileContext,
): ScriptSource | undefined {
  const folders = [folder, ...(context.variables.$O ? [resolve(folder, context.variables.$O)] : [])];
  const found = folders.map((each) => join(each, OWN_BOOTSTRAP)).find((file) => existsSync(file));
  if (found === undefined) return undefined;
  const file = context.folders.admit(found);
  return scripts.some((script) => script.file === found)
    ? undefined
    : { file, text: readScriptFile(file, context) };
}

function mentionsInitialize(script: Script): boolean {
  let isMentioned = false;
  if (script.source.includes("Initialize"))
    walk(
      parseScript(script),
      (node) => void (isMentioned ||= node.type === "Identifier" && node.name === "Initialize"),
    );
  return isMentioned;
}
