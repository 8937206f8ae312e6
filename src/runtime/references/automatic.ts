import { parse } from "node:path";
import { fail } from "../../model/index.js";
import type { IniSections } from "../../stdlib/index.js";
import { iniValue } from "../settings/ini.js";
import { formatClock, intendedPicture } from "./date-picture.js";

/** What automatic values are drawn from. */
export interface AutomaticSources {
  readonly clock: Date;
  /** Nothing in the events of the job itself. */
  readonly document: number | undefined;
  readonly formFile: string;
  readonly dataFile: string | undefined;
  cached(name: string): string | undefined;
  profile(): IniSections;
}

type Automatic = (sources: AutomaticSources, argument: string) => string | undefined;

function fileValues(prefix: "form" | "data"): Record<string, Automatic> {
  const part =
    (key: "dir" | "name" | "base"): Automatic =>
    (sources) =>
      parse(sources[`${prefix}File`] ?? "")[key];
  return {
    [`${prefix}file`]: (sources) => sources[`${prefix}File`] ?? "",
    [`${prefix}path`]: part("dir"),
    [`${prefix}name`]: part("name"),
    [`${prefix}nameext`]: part("base"),
  };
}

function clockValue(usual: string): Automatic {
  return ({ clock }, picture) => {
    const intended = intendedPicture(picture);
    if (intended !== picture) {
      fail("date-format", `The picture "${picture}" would give "${formatClock(picture, clock)}".`, {
        hint: `Write "${intended}". In a reference, M is the month, m the minute, d the day and y the year.`,
      });
    }
    return formatClock(picture || usual, clock);
  };
}

const documentNumber: Automatic = ({ document }) => String(document ?? 0);

const AUTOMATIC: ReadonlyMap<string, Automatic> = new Map(
  Object.entries({
    docnum: documentNumber,
    dn: documentNumber,
    date: clockValue("yyyyMMdd"),
    time: clockValue("HHmmss"),
    datetime: clockValue("yyyyMMddHHmmss"),
    cache: (sources, name) => sources.cached(name),
    profile: (sources, key) => iniValue(sources.profile(), key),
    ...fileValues("form"),
    ...fileValues("data"),
  } satisfies Record<string, Automatic>),
);

/** The names that need pagination, in lower case. */
export const PAGE_NUMBER_NAMES: readonly string[] = ["pn", "pagenum", "pagenumber", "pnf", "pagenumform"];
export const PAGE_COUNT_NAMES: readonly string[] = ["pc", "pagecount", "pcf", "pagecountform"];

/** The value behind `[!name argument]`, `_auto.name` and a field named `$name`. Names ignore case. */
export function automaticValue(sources: AutomaticSources, name: string, argument = ""): string | undefined {
  return AUTOMATIC.get(name.toLowerCase())?.(sources, argument);
}

/** Splits the inside of `[!Date d MMMM yyyy]` into its name and argument. */
export function parseAutomatic(reference: string): { name: string; argument: string } | undefined {
  const [, name, argument = ""] = /^!\s*(\w+)\s*(.*)$/s.exec(reference) ?? [];
  return name === undefined ? undefined : { name, argument: argument.trim().replace(/^"(.*)"$/s, "$1") };
}
