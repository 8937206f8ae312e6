import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { compileMergeScript, compileReader, LateScripts, type ReaderProgram } from "../../compiler/index.js";
import { inAnyCase, readBytes, readText, resolveName } from "../../files/index.js";
import { fail, failOnErrors, type Json, type JsonObject } from "../../model/index.js";
import { prepareScripts } from "../../reader-shim/index.js";
import { dialectsFor, type IniSections } from "../../stdlib/index.js";
import { checkOptionKinds } from "../check-options.js";
import { loadDialectHosts } from "../dialects/hosts.js";
import type { DesignPlan } from "../document/design.js";
import { TemplateScripts } from "../lint/template-scripts.js";
import { type IniFile, parseIni } from "../settings/ini.js";
import type { LoadedTemplate } from "./loaded-template.js";
import { type CompiledMergeScript, MergeScripts } from "./merge-scripts.js";
import { TEMPLATE_OPTION_KINDS, type TemplateOptions } from "./options.js";
import { TemplateSource } from "./template-source.js";
import { type Template, wrap } from "./template.js";

/**
 * Reads, checks and compiles a YAML or JSON template, or a bare PDF. This is the costly part of a merge: do it once.
 * @throws FillwrightError, whose diagnostics point into the template's own files.
 */
export async function loadTemplate(path: string | URL, options: TemplateOptions = {}): Promise<Template> {
  if (typeof path !== "string" && !(path instanceof URL)) {
    fail("bad-option", "loadTemplate takes the path of a file, as a string or a file URL.", {
      hint: "A template reads the files beside it, so write it to a folder first.",
    });
  }
  checkOptionKinds(options, TEMPLATE_OPTION_KINDS, "loadTemplate");
  const source = TemplateSource.read(path instanceof URL ? fileURLToPath(path) : path, options);
  const plan = await source.plan();
  const template = await compileTemplate(source, plan);
  const faults = new TemplateScripts(source, plan)
    .lint({ isLoading: true })
    .map(({ diagnostic }) => diagnostic);
  failOnErrors(faults);
  return wrap({ ...template, diagnostics: [...template.diagnostics, ...faults] });
}

export async function compileTemplate(source: TemplateSource, plan: DesignPlan): Promise<LoadedTemplate> {
  const { data, file, folder, limits, options, variables } = source;
  const compiled = await compileMergeScripts(source);
  const scriptText = compiled.map(({ script }) => script.source).join("\n");
  const dialects = dialectsFor(scriptText, plan.dialects);
  const reader = await compileReaderScripts(source, plan);
  const design = await plan.build(reader);
  const formScripts = await prepareScripts(design.form, { limits, scripts: design.fieldScripts });
  const diagnostics = [...plan.diagnostics, ...(reader?.diagnostics ?? []), ...formScripts.diagnostics];
  failOnErrors(diagnostics);

  const globals = Object.entries(options.globals ?? {});
  const scripts = await MergeScripts.load(
    compiled,
    {
      root: plan.root,
      variables: [...Object.keys(variables), "$$D"],
      hostFunctions: globals.filter(([, value]) => typeof value === "function").map(([name]) => name),
      hostValues: Object.fromEntries(
        globals.filter(([, value]) => typeof value !== "function"),
      ) as JsonObject,
    },
    limits,
    dialects,
  );
  const profile = profileOf(source);
  const text = `${file.text}\n${scriptText}`;
  return {
    path: file.path,
    folder,
    name: source.name,
    options,
    files: [...source.files],
    digest: digestOf(source.files),
    text,
    limits,
    allowRead: source.allowRead,
    variables,
    namePattern: data.output,
    profile,
    mail: data.mail && { section: data.mail, position: file.positionOfKey(["mail"]) },
    assets: source.assets,
    design,
    dataNames: plan.dataNames,
    needsXml: dialects.includes("xml"),
    scripts,
    dialects,
    dialectHosts: await loadDialectHosts(dialects, scriptText),
    lateScripts: new LateScripts(
      compiled.map(({ script }) => script),
      design.form.documentScripts.map(({ script }) => script),
    ),
    formScripts,
    diagnostics,
    readsData: dataReaderIn(text),
    callGlobal: (name, args) => callGlobal(options, name, args),
  };
}

async function compileMergeScripts({
  catalog,
  variables,
  readable,
  limits,
  files,
}: TemplateSource): Promise<CompiledMergeScript[]> {
  const compiled: CompiledMergeScript[] = [];
  for (const entry of catalog.mergeScripts) {
    const jobLevel = entry.event === "common" || entry.event === "startJob";
    const script = await compileMergeScript(entry.source, { variables, folders: readable, limits, jobLevel });
    script.files.forEach((file) => files.add(file));
    compiled.push({ ...entry, script });
  }
  return compiled;
}

async function compileReaderScripts(
  source: TemplateSource,
  plan: DesignPlan,
): Promise<ReaderProgram | undefined> {
  const { payload, catalog, folder, variables, readable, limits } = source;
  if (!payload && catalog.handlers.length === 0 && !plan.needsBootstrap) return undefined;
  const handlers = catalog.handlers.map((handler) => handler.source);
  const program = await compileReader(
    { scripts: payload ? [payload] : [], handlers, target: plan.sample, folder },
    { variables, folders: readable, limits },
  );
  program.files.forEach((file) => source.files.add(file));
  return program;
}

function callGlobal(
  { globals = {} }: TemplateOptions,
  name: string,
  args: readonly Json[],
): Json | undefined {
  const result = (globals[name] as (...args: readonly Json[]) => unknown)(...args);
  if (!(result instanceof Promise)) return result as Json | undefined;
  result.catch(() => undefined);
  return fail("async-global", `The host function ${name} returned a promise, but scripts cannot wait.`, {
    hint: "Fetch what it needs before the merge, and put it in the record or return it directly.",
  });
}

function profileOf(source: TemplateSource): IniSections {
  const { data, options, variables } = source;
  const open = (path: string): IniFile => {
    source.files.add(path);
    return { path, text: readText(path) };
  };
  const path =
    options.profile === undefined
      ? data.profile && source.fileAt(["profile"], data.profile)
      : resolve(options.profile);
  if (!path) return {};
  return parseIni(open(path), (name, from) => {
    const included = inAnyCase(resolveName(name, dirname(from), variables));
    return existsSync(included) ? open(included) : undefined;
  });
}

/** Of contents alone, so that the same template has the same digest wherever it is kept. */
function digestOf(files: Iterable<string>): string {
  const hash = createHash("sha256");
  for (const file of files) hash.update(createHash("sha256").update(readBytes(file)).digest());
  return hash.digest("base64url");
}

/** A name counts as read when it is written as a member or a key in a template that uses `_data`, or as a reference. */
function dataReaderIn(text: string): (name: string) => boolean {
  const usesData = /\b(_data|evaluateXPath)\b/.test(text);
  const lowerCase = text.toLowerCase();
  return (name) => {
    const word = name
      .toLowerCase()
      .replace(/[^\w\s]/g, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
    return new RegExp(usesData ? `[.["'/]${word}(?!\\w)` : `[.[]${word}\\]`).test(lowerCase);
  };
}
