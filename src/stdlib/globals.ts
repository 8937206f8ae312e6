/** DocOrigin functions that would reach outside the sandbox. Each fails with a pointer to host functions. */
export const REFUSED_GLOBALS = ["_run", "_runNoWait", "_runScript", "_merge", "_odbc", "_http"] as const;

/** Every global that the DocOrigin dialect gives a merge script. */
export const DOCORIGIN_GLOBALS = [
  "_document",
  "_page",
  "_data",
  "DOM",
  "DOMValue",
  "_DOM",
  "_DOMValue",
  "_printer",
  "_sendmail",
  "_cache",
  "_session",
  "_job",
  "_auto",
  "_profile",
  "_file",
  "_toDOUnits",
  "_fromDOUnits",
  "_printf",
  "_logf",
  "_logPrintf",
  "_logfEx",
  "_message",
  "_dlogf",
  "_dmessage",
  "_tracef",
  "_sprintf",
  "console",
  ...REFUSED_GLOBALS,
] as const;

export type DocOriginGlobal = (typeof DOCORIGIN_GLOBALS)[number];

/** Members of the scripted object that a script may name without `this.`. */
export const BARE_MEMBERS = [
  "_value",
  "_name",
  "_fullName",
  "_parent",
  "_firstChild",
  "_nextSibling",
  "_prevSibling",
  "_visible",
  "_pageNumber",
  "_dataSource",
  "_ancestor",
  "_descendant",
] as const;
