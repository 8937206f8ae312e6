import type { JsonObject } from "../../../model/index.js";
import { diagnosticError } from "../../../sandbox/guest/index.js";
import { host } from "../host.js";
import { running } from "../running.js";

function requirePdfDriver(name: unknown): void {
  if (name === undefined || /^(pdf)?$/i.test(name as string)) return;
  throw diagnosticError(
    "unknown-printer",
    `There is no printer named "${name as string}".`,
    'The only one is "PDF".',
  );
}

export const _printer = {
  getOutputFile(printer?: unknown): string {
    requirePdfDriver(printer);
    return host.getOutputFile();
  },
  setOutputFile(pattern: unknown, printer?: unknown): void {
    requirePdfDriver(printer);
    host.setOutputFile(String(pattern));
  },
};

export function _sendmail(args: unknown): number {
  return host.sendMail(typeof args === "object" && args ? (args as JsonObject) : {}, new Error().stack ?? "");
}

export const _job = Object.freeze({
  get command(): Readonly<Record<string, string>> {
    return Object.freeze(host.command());
  },
  logf(): void {
    for (const [name, value] of Object.entries(host.command()))
      host.log("info", `_job.command.${name} = ${value}`);
  },
  setCommandOption(name: unknown, value: unknown): void {
    if (/^-?output$/i.test(String(name))) return host.setOutputFile(String(value));
    throw diagnosticError(
      "unsupported",
      `A script cannot set the option "${String(name)}".`,
      'Only "output" can be set. Keep values of your own in _cache.',
    );
  },
});

export const _auto = new Proxy(
  {},
  {
    get: (_, name) => (typeof name === "string" ? host.automatic(name, running.node.id) : undefined),
    set(_, name) {
      throw diagnosticError("read-only", `_auto.${String(name)} cannot be set.`);
    },
  },
);

/** Stands in for a function or object that would start a process or open a connection. */
export function refused(name: string): object {
  const refuse = (): never => {
    throw diagnosticError(
      "unsupported",
      `${name} is not available: scripts have no processes and no network.`,
      "Give the script a host function instead, with the `globals` option of loadTemplate.",
    );
  };
  return new Proxy(refuse, { get: refuse, construct: refuse });
}
