import type { Limit, Member, Viewer } from "./member.js";

export type Mark = Partial<Record<Viewer, Limit>> & Pick<Member, "privilege" | "fieldKind">;

/** A member's signature as TypeScript writes it, alone or followed by its marks and a summary. */
export type Row = string | readonly [signature: string, ...facts: (Mark | string)[]];

function marksFor(...viewers: Viewer[]): Record<Exclude<Limit["level"], "partial">, Mark> & {
  partial(note: string): Mark;
} {
  const mark = (limit: Limit): Mark => Object.fromEntries(viewers.map((viewer) => [viewer, limit]));
  return {
    missing: mark({ level: "missing" }),
    ignored: mark({ level: "ignored" }),
    readOnly: mark({ level: "readOnly" }),
    partial: (note) => mark({ level: "partial", note }),
  };
}

export const reader = marksFor("reader");
export const chrome = marksFor("chrome");
export const firefox = marksFor("firefox");
export const browsers = marksFor("chrome", "firefox");

/** The usual lot of a member that only Adobe's viewers implement. */
export const adobeOnly: Mark = { ...chrome.missing, ...firefox.ignored };
export const acrobatOnly: Mark = { ...adobeOnly, ...reader.missing };

export const needsRights = reader.partial("it works only in a document that has been given usage rights");

export const privileged: Mark = { privilege: { when: "always" } };
export const privilegedWrite: Mark = { privilege: { when: "write" } };

export const privilegedPath = (argument: string): Mark => ({
  privilege: {
    when: "argument",
    argument,
    note: `leave out ${argument}, and the recipient chooses the file`,
  },
});

export const restricted = (note: string): Mark => ({ privilege: { when: "argument", note } });

export const restrictedUrl = restricted("a file: or javascript: URL needs privilege");
export const alwaysAsks = restricted("a request to show no dialog is ignored");

/** `rows`, each with `marks` ahead of its own, which therefore win. */
export function allMarked(marks: readonly Mark[], rows: readonly Row[]): Row[] {
  return rows.map((row) => {
    const [signature, ...facts] = typeof row === "string" ? [row] : row;
    return [signature, ...marks, ...facts];
  });
}
