import { badArgument, textOf } from "./viewer.js";

const URL_PARTS =
  /^(?<cScheme>https?|file):\/\/(?:(?<cUser>[^:@/?#]*)(?::(?<cPassword>[^@/?#]*))?@)?(?<host>\[[\da-f:.]+\]|[^\s:/?#[\]]*)(?::(?<port>\d+))?(?<cPath>\/[^?#]*)?(?:\?(?<cQuery>[^#]*))?(?:#(?<cFragment>.*))?$/i;

const DEFAULT_PORTS: Readonly<Record<string, number>> = { http: 80, https: 443, file: 0 };

export function crackURL(cURL: unknown): object {
  const { cScheme = "", host = "", port, ...optional } = URL_PARTS.exec(textOf(cURL))?.groups ?? {};
  const scheme = cScheme.toLowerCase();
  if (host === "" && scheme !== "file")
    return badArgument("util.crackURL", "a file, http or https URL", cURL);
  const isIPv6 = host.startsWith("[");
  return {
    cScheme: scheme,
    cHost: isIPv6 ? host.slice(1, -1) : host,
    nPort: Number(port ?? DEFAULT_PORTS[scheme]),
    ...Object.fromEntries(Object.entries(optional).filter(([, part]) => part)),
    nURLType: Number(isIPv6),
  };
}
