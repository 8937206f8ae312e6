// Calls that would leave the viewer. Each is recorded, and nothing more happens.
import type { Json } from "../../../model/index.js";
import { raise } from "../errors.js";
import { toText, traceCall } from "../event.js";
import { host } from "../host.js";

export function leave(name: string, details: Readonly<Record<string, Json | undefined>> = {}): void {
  const [subject] = Object.values(details);
  traceCall(name, subject === undefined ? undefined : toText(subject));
  host.record(name, details);
}

export function openUrl(name: string, given: unknown): void {
  const url = toText(given);
  if (/^\s*(file|javascript):/i.test(url))
    raise("NotAllowedError", `${name} needs privilege for a file: or javascript: URL.`);
  leave(name, { url });
}

/** For methods whose arguments are `bUI, cTo, cCc, cBcc, cSubject, cMsg`. Without privilege, `bUI` is ignored. */
export function mailer(name: string): (...args: unknown[]) => void {
  return (_showsDialog, ...rest) => {
    const [to, cc, bcc, subject, message] = rest.map((text) => toText(text ?? "") || undefined);
    leave(name, { to, cc, bcc, subject, message });
  };
}
