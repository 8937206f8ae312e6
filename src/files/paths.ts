import { existsSync, lstatSync, readdirSync, readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fail } from "../model/index.js";

/** DocOrigin's path variables, by their whole names: `$$F`, `$$D`, and `$A` to `$Z`. */
export type PathVariables = Readonly<Record<string, string>>;

export function expandVariables(name: string, variables: PathVariables): string {
  return name.replace(/\$\$[FD]|\$[A-Z](?![A-Za-z0-9_])/g, (variable) => {
    const value = variables[variable];
    if (value !== undefined) return value;
    return fail("undefined-variable", `${variable} in "${name}" is not defined.`, {
      hint:
        variable === "$$D"
          ? "$$D is the data file's folder, so it exists only while a data file is being merged."
          : "Define it under `variables` in the template, or with --define.",
    });
  });
}

/** The absolute path that an author means by `name`, which may have variables and Windows separators. */
export function resolveName(name: string, folder: string, variables: PathVariables = {}): string {
  return resolve(folder, expandVariables(name.replaceAll("\\", "/"), variables));
}

/** `path`, or else the one file that Windows would open for it, since it ignores case. */
export function inAnyCase(path: string): string {
  if (existsSync(path) || dirname(path) === path) return path;
  const folder = inAnyCase(dirname(path));
  const wanted = basename(path).toLowerCase();
  const [match, rival] = namesIn(folder).filter((name) => name.toLowerCase() === wanted);
  return match === undefined || rival !== undefined ? path : join(folder, match);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Linux gives up on a chain of links at the same length. */
const MAX_LINKS = 40;

/** `path` with every link resolved, even where the file, or a link's target, does not exist yet. */
export function realPath(path: string, linksFollowed = 0): string {
  try {
    return realpathSync.native(path);
  } catch {
    if (dirname(path) === path) return path;
    const candidate = join(realPath(dirname(path), linksFollowed), basename(path));
    if (!isLink(candidate)) return candidate;
    if (linksFollowed === MAX_LINKS) fail("file-unusable", `${path} is a link that never reaches a file.`);
    return realPath(resolve(dirname(candidate), readlinkSync(candidate)), linksFollowed + 1);
  }
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  } catch {
    return false;
  }
}
