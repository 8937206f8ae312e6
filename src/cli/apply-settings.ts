import { type Command, InvalidArgumentError, type Option } from "commander";
import { type Diagnostic, didYouMean, fail, warningDiagnostic } from "../model/index.js";
import { readSettings, type Setting } from "../runtime/index.js";
import { printDiagnostics } from "./print.js";
import type { ScriptFlags } from "./template-options.js";

/** DocOrigin's names for our options. */
const ALIASES: Readonly<Record<string, string>> = {
  output: "name",
  from: "mailfrom",
  combinedocuments: "combine",
  pdfcombinedocuments: "combine",
  overwritefile: "overwrite",
  debug: "verbose",
};

const SMTP_PARTS = ["smtphost", "smtpport", "smtpuser", "smtppassword"];
const MAIL_DEFAULTS: Readonly<Record<string, string>> = {
  cc: "cc",
  bcc: "bcc",
  replyto: "replyTo",
  cidfolder: "cidfolder",
  hold: "hold",
};

const keyOf = (name: string): string => name.replaceAll("-", "");

/** The command's flags, with its settings files filling in what the command line leaves out. */
export function withSettings<Flags extends ScriptFlags>(command: Command): Flags {
  const given = command.opts<Flags>();
  if (!given.settings) return given;
  const { settings, variables } = readSettings(given.settings);
  const values: Record<string, unknown> = {};
  const mail: Record<string, string> = {};
  const smtp = new Map<string, string>();
  const warnings: Diagnostic[] = [];

  for (const setting of settings) {
    const key = keyOf(setting.name);
    const wanted = Object.hasOwn(ALIASES, key) ? ALIASES[key] : key;
    const option = command.options.find((candidate) => keyOf(candidate.name()) === wanted);
    const mailKey = Object.hasOwn(MAIL_DEFAULTS, key) ? MAIL_DEFAULTS[key] : undefined;
    if (option) values[option.attributeName()] = parse(option, setting, values[option.attributeName()]);
    else if (mailKey) mail[mailKey] = setting.value;
    else if (SMTP_PARTS.includes(key)) smtp.set(key, setting.value);
    else warnings.push(unknown(setting, command));
  }
  printDiagnostics(warnings);

  const flags: Record<string, unknown> = {
    mail,
    smtp: process.env.FILLWRIGHT_SMTP_URL || smtpUrl(smtp),
    ...values,
  };
  flags.define = { ...variables, ...(values.define as object) };
  for (const [name, value] of Object.entries(given)) flags[name] = joined(flags[name], value);
  return flags as Flags;
}

function joined(fromFile: unknown, given: unknown): unknown {
  if (Array.isArray(fromFile) && Array.isArray(given))
    return [...(fromFile as unknown[]), ...(given as unknown[])];
  const isPairs = (value: unknown): value is object => value?.constructor === Object;
  return isPairs(fromFile) && isPairs(given) ? { ...fromFile, ...given } : given;
}

function parse(option: Option, { name, value, file, line }: Setting, earlier: unknown): unknown {
  try {
    if (option.isBoolean()) {
      if (!/^(|y|yes|true|n|no|false)$/i.test(value)) throw new InvalidArgumentError("It must be Yes or No.");
      return !/^[nf]/i.test(value);
    }
    // DocOrigin writes a pair as name:value.
    const text = /^(cache|parm)$/.test(option.name()) ? value.replace(/^([^=:]*):/, "$1=") : value;
    return option.parseArg ? option.parseArg(text, earlier) : text;
  } catch (error) {
    if (!(error instanceof InvalidArgumentError)) throw error;
    return fail("settings-syntax", `-${name} cannot be "${value}".`, { file, line, hint: error.message });
  }
}

function smtpUrl(parts: ReadonlyMap<string, string>): string | undefined {
  const [host, port, user, password = ""] = SMTP_PARTS.map((part) => parts.get(part));
  if (!host) return undefined;
  const login = user ? `${encodeURIComponent(user)}:${encodeURIComponent(password)}@` : "";
  return `${port === "465" ? "smtps" : "smtp"}://${login}${host}${port ? `:${port}` : ""}`;
}

function unknown({ name, file, line }: Setting, command: Command): Diagnostic {
  const known = [
    ...command.options.map((option) => option.name()),
    ...Object.keys({ ...ALIASES, ...MAIL_DEFAULTS }),
    ...SMTP_PARTS,
  ];
  return warningDiagnostic(
    "unknown-setting",
    `The setting -${name} is not one of Fillwright's, and has no effect.`,
    {
      file,
      line,
      hint: /^(form|data|script)$/.test(name)
        ? "Name that file on the command line."
        : didYouMean(name, known),
    },
  );
}
