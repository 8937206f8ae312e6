// The globals of merge scripts.
/// <reference path="./merge/document.d.ts" />
/// <reference path="./merge/job.d.ts" />
/// <reference path="./merge/pdfkit.d.ts" />
/// <reference path="./merge/xml.d.ts" />
/// <reference path="./merge/ald.d.ts" />
/// <reference path="./merge/ald-items.d.ts" />

/** The document being merged, as a tree of its pages, panes and fields. */
declare const _document: Merge.DocumentObject;
/** The page that holds the scripted object. */
declare const _page: Merge.DocumentObject | undefined;
/** The record, as `_data.Document`. It cannot be changed. */
declare const _data: Merge.DataElement;

/** The object at a dotted path, looking outward from the scripted object. */
declare function DOM(path: string): Merge.DocumentObject | null;
/** The value at a dotted path, or "" when there is no such object. */
declare function DOMValue(path: string): string;
declare const _DOM: typeof DOM;
declare const _DOMValue: typeof DOMValue;

declare const _printer: Merge.Printer;
/** Queues a mail, which leaves only if the document succeeds. Gives 0, or an error code. */
declare function _sendmail(mail: Merge.Mail): number;
/** Text that carries over from one document to the next. */
declare const _cache: Merge.Cache;
declare const _session: Merge.Session;
declare const _job: Merge.Job;
/** The automatic values, such as `docNum`. */
declare const _auto: { readonly [name: string]: string | number };
declare const _profile: Merge.Profile;
declare const _file: Merge.Files;

/** A length such as "1.5in", in millionths of an inch. */
declare function _toDOUnits(length: string | number): number;
declare function _fromDOUnits(amount: number, unit?: "in" | "cm" | "mm" | "pt", decimals?: number): string;

/** Source text that evaluates to a copy of the value. */
declare function uneval(value: unknown): string;

declare function _sprintf(format: string, ...values: unknown[]): string;
declare function _logfEx(severity: string, format: string, ...values: unknown[]): void;
declare const _logf: Merge.Logger;
declare const _logPrintf: Merge.Logger;
declare const _printf: Merge.Logger;
declare const _message: Merge.Logger;
declare const _dlogf: Merge.Logger;
declare const _dmessage: Merge.Logger;
declare const _tracef: Merge.Logger;
declare const console: Record<"debug" | "log" | "info" | "warn" | "error", (...values: unknown[]) => void>;
