import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { packageFolders } from "../../compiler/index.js";
import {
  AllowedFolders,
  decodeText,
  expandVariables,
  type PathVariables,
  inAnyCase,
  readBytes,
  resolveName,
} from "../../files/index.js";
import { fail, placed, type ScriptSource } from "../../model/index.js";
import { Assets } from "../../pdf/index.js";
import type { DesignPlan } from "../document/design.js";
import { type Limits, limitsOf } from "../limits.js";
import { planPages } from "../pages/plan.js";
import { planPdf } from "../pdf-template/plan.js";
import { checkSchema } from "./check-schema.js";
import type { TemplateOptions } from "./options.js";
import { TEMPLATE_VERSION, type TemplateData, templateSchema } from "./schema.js";
import { ScriptCatalog } from "./script-catalog.js";
import { type KeyPath, TemplateFile } from "./template-file.js";

/** A template that has been read and checked against the schema. Its scripts are still as they were written. */
export class TemplateSource {
  readonly folder: string;
  readonly name: string;
  readonly limits: Limits;
  readonly variables: PathVariables;
  readonly allowRead: readonly string[];
  /** What its scripts may include and import. */
  readonly readable: AllowedFolders;
  readonly catalog: ScriptCatalog;
  readonly payload: ScriptSource | undefined;
  readonly assets: Assets;
  /** The files that the template names, as they are met. */
  readonly files = new Set<string>();

  constructor(
    readonly file: TemplateFile,
    readonly data: TemplateData,
    readonly options: TemplateOptions,
  ) {
    this.folder = dirname(file.path);
    this.name = data.name ?? basename(file.path).replace(/(\.form)?\.\w+$/i, "");
    this.limits = limitsOf(options.limits);
    this.variables = variablesOf(this.folder, data.variables, options.variables);
    this.allowRead = (options.allowRead ?? []).map((folder) => resolve(folder));
    this.readable = new AllowedFolders("read", [
      this.folder,
      ...packageFolders(this.folder),
      ...this.allowRead,
    ]);
    this.catalog = new ScriptCatalog(file);
    this.payload = data.reader === undefined ? undefined : file.scriptAt(["reader"], data.reader);
    this.files.add(file.path);
    this.assets = new Assets({ fonts: this.fonts() });
  }

  /** A bare PDF is a template that says nothing but `pdf`. */
  static read(name: string, options: TemplateOptions): TemplateSource {
    const path = resolve(name);
    const bytes = readBytes(path);
    if (/\.pdf$/i.test(path) || bytes.subarray(0, 5).toString("latin1") === "%PDF-") {
      return new TemplateSource(
        new TemplateFile(path, ""),
        { version: TEMPLATE_VERSION, pdf: path },
        options,
      );
    }
    const file = new TemplateFile(path, decodeText(bytes, { file: path }));
    if (typeof file.data !== "object" || file.data === null || Array.isArray(file.data)) {
      fail("template-invalid", "This is not a template.", {
        file: path,
        hint: "Give a PDF, or a YAML or JSON template, ahead of the data file.",
      });
    }
    return new TemplateSource(file, checkSchema(file, templateSchema), options);
  }

  async plan(): Promise<DesignPlan> {
    const { pdf, pages } = this.data;
    if (pdf === undefined && !pages)
      this.refuse([], "A template needs `pdf`, a file to fill, or `pages` to lay out.");
    const [body, strangers] = pages
      ? (["pages", ["pdf", "fields"]] as const)
      : (["pdf", ["font", "title"]] as const);
    const stranger = strangers.find((key) => this.data[key] !== undefined);
    if (stranger)
      this.refuse([stranger], `\`${stranger}\` does not go with \`${body}\`.`, "Remove one of them.");
    if (pdf === undefined) return planPages(this);
    return planPdf(this, pdf === this.file.path ? pdf : this.fileAt(["pdf"], pdf));
  }

  /**
   * The file that the template names at `path`. A form or a font is the template's own choice, made before any
   * data or script is involved, and may lie anywhere.
   */
  fileAt(path: KeyPath, name: string): string {
    const file = this.at(path, () => inAnyCase(resolveName(name, this.folder, this.variables)));
    if (!existsSync(file)) {
      fail("file-not-found", `There is no file ${file}.`, {
        ...this.file.positionOf(path),
        hint: "A relative name starts from the template's folder.",
      });
    }
    this.files.add(file);
    return file;
  }

  /** Gives the errors of `task` the position of `path`, where they have none. */
  at<T>(path: KeyPath, task: () => T): T {
    try {
      return task();
    } catch (error) {
      throw placed(error, this.file.positionOf(path));
    }
  }

  refuse(path: KeyPath, message: string, hint?: string): never {
    return fail("template-invalid", message, { ...this.file.positionOf(path), hint });
  }

  private fonts(): Record<string, { regular: string }> {
    const families = Object.entries(this.data.fonts ?? {}).map(([family, given]) => {
      const faces = Object.entries(typeof given === "string" ? { regular: given } : given);
      const files = faces.map(([face, name]) => [face, this.fileAt(["fonts", family, face], name)]);
      return [family, Object.fromEntries(files) as { regular: string }] as const;
    });
    return Object.fromEntries(families);
  }
}

/** Each definition may use those before it. The host's come first, and win. */
export function variablesOf(
  folder: string,
  own: Record<string, string> = {},
  hosts: Readonly<Record<string, string>> = {},
): PathVariables {
  const variables: Record<string, string> = { $$F: folder };
  for (const [key, value] of [...Object.entries(hosts), ...Object.entries(own)]) {
    const name = key.startsWith("$") ? key : `$${key}`;
    if (!/^\$([A-Z]|\$D)$/.test(name))
      fail("bad-option", `"${key}" cannot be a variable.`, {
        hint: "A variable's name is one capital letter.",
      });
    variables[name] ??= expandVariables(value, variables);
  }
  return variables;
}
