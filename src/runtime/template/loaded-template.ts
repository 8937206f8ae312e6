import type { LateScripts } from "../../compiler/index.js";
import type { PathVariables } from "../../files/index.js";
import type { Diagnostic, Json } from "../../model/index.js";
import type { Assets } from "../../pdf/index.js";
import type { PreparedScripts } from "../../reader-shim/index.js";
import type { IniSections } from "../../stdlib/index.js";
import type { StartDialect } from "../dialects/dialect-task.js";
import type { Design } from "../document/design.js";
import type { TemplateMail } from "../job/template-mail.js";
import type { Limits } from "../limits.js";
import type { MergeScripts } from "./merge-scripts.js";
import type { TemplateOptions } from "./options.js";

/** A template that is ready to merge. Nothing in it changes afterwards, so any number of jobs can share it. */
export interface LoadedTemplate {
  readonly path: string;
  readonly folder: string;
  readonly name: string;
  /** What it was loaded with, so that another thread can load the same. */
  readonly options: TemplateOptions;
  /** Every file that went into it, and a digest of their contents. */
  readonly files: readonly string[];
  readonly digest: string;
  /** The template's own text with that of its merge scripts: whatever its author has spelled out. */
  readonly text: string;
  readonly limits: Limits;
  readonly allowRead: readonly string[];
  readonly variables: PathVariables;
  readonly namePattern: string | undefined;
  readonly profile: IniSections;
  readonly mail: TemplateMail | undefined;
  readonly assets: Assets;
  readonly design: Design;
  readonly dataNames: readonly string[];
  readonly needsXml: boolean;
  readonly scripts: MergeScripts;
  /** The dialects that its merge scripts use, and the host's side of those that have one. */
  readonly dialects: readonly string[];
  readonly dialectHosts: readonly StartDialect[];
  /** Compiles the Reader code that merge scripts hand to a dialect. */
  readonly lateScripts: LateScripts;
  readonly formScripts: PreparedScripts;
  readonly diagnostics: readonly Diagnostic[];
  /** Whether a script or a reference reads data of that name. */
  readsData(name: string): boolean;
  callGlobal(name: string, args: readonly Json[]): Json | undefined;
}
