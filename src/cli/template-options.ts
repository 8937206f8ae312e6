import { type Command, InvalidArgumentError } from "commander";
import type { MergeOptions, TemplateOptions } from "../runtime/index.js";
import { collect, collectPairs, isoDate, positiveInteger } from "./option-parsers.js";

export interface TemplateFlags {
  timeout?: number;
  limit?: Record<string, number>;
  allowRead?: string[];
  define?: Record<string, string>;
  profile?: string;
}

export interface ScriptFlags extends TemplateFlags {
  out?: string;
  overwrite?: boolean;
  now?: string;
  timeZone?: string;
  allowWrite?: string[];
  cache?: Record<string, string>;
  parm?: Record<string, string>;
  smtp?: string;
  mailFrom?: string;
  settings?: string[];
  verbose?: boolean;
  /** Only a settings file sets these. */
  mail?: MergeOptions["mail"];
}

function collectLimits(pair: string, earlier: Readonly<Record<string, number>> = {}): Record<string, number> {
  const [name, value] = Object.entries(collectPairs(pair))[0] ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError("Write it as NAME=NUMBER.");
  return { ...earlier, [name]: positiveInteger(value) };
}

/** The options of every command that compiles a script. */
export function withCompileOptions(command: Command): Command {
  return command
    .optionsGroup("Scripts:")
    .option("--limit <name=n>", "change a limit; docs/limits.md lists them", collectLimits)
    .option("--allow-read <dir>", "let scripts read this folder too", collect)
    .option("--define <X=value>", "define the variable $X", collectPairs);
}

/** The options of every command that loads a template. */
export function withTemplateOptions(command: Command): Command {
  return withCompileOptions(command)
    .option("--timeout <ms>", "how long one document's scripts may run", positiveInteger)
    .option("--profile <file>", "load this INI file as _profile");
}

/** The options of every command that runs a job. */
export function withScriptOptions(command: Command): Command {
  return withTemplateOptions(command)
    .option("--allow-write <dir>", "let scripts write in this folder too", collect)
    .option("--cache <name=value>", "give _cache a first entry", collectPairs)
    .option("--parm <name=value>", "give scripts _job.command.Parm<name>", collectPairs)
    .option("--now <iso>", "fix the clock, so that output is the same on every run", isoDate)
    .option("--time-zone <name>", "the scripts' time zone (default: this machine's)")
    .option("--settings <file>", "read options from a .prm file; @file.prm does the same", collect)
    .option("--verbose", "also print debug lines and every repeated message")
    .optionsGroup("Mail:")
    .option("--smtp <url>", "deliver the outbox through this server (or set FILLWRIGHT_SMTP_URL)")
    .option("--mail-from <address>", "the sender, where the template names none");
}

export function templateOptionsOf({
  timeout,
  limit,
  allowRead,
  define,
  profile,
}: TemplateFlags): TemplateOptions {
  return {
    limits: { ...limit, ...(timeout && { timeoutMs: timeout }) },
    allowRead,
    variables: define,
    profile,
  };
}

/** All but the clock, whose time zones `--help` should not wait for. */
export function jobOptionsOf(flags: ScriptFlags): Omit<MergeOptions, "now"> {
  const { out, overwrite, timeZone, allowWrite, cache, parm, smtp, mailFrom, mail } = flags;
  return {
    out,
    overwrite,
    timeZone,
    allowWrite,
    cache,
    parameters: parm,
    smtp: smtp ?? (process.env.FILLWRIGHT_SMTP_URL || undefined),
    mail: { ...mail, ...(mailFrom && { from: mailFrom }) },
  };
}
