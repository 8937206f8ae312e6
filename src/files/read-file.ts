import { readFileSync } from "node:fs";
import { errorDiagnostic, FillwrightError, messageOf } from "../model/index.js";
import { decodeText } from "./decode-text.js";

const REASONS: Readonly<Record<string, readonly [code: string, reason: string, hint: string]>> = {
  ENOENT: ["file-not-found", "there is no such file", "Check the name and the folder."],
  ENOTDIR: ["file-not-found", "part of its path is not a folder", "Check the name and the folder."],
  EISDIR: ["file-unusable", "it is a folder", "Name a file."],
  EACCES: ["file-unusable", "permission was denied", "Check its owner and mode."],
  ENAMETOOLONG: ["file-unusable", "its name is too long", "Use a shorter name."],
  ENOSPC: ["disk-full", "the disk is full", "Free some space and try again."],
  EDQUOT: ["disk-full", "the disk quota is used up", "Free some space and try again."],
};

/** The `code` of an error from Node, such as "ENOENT". */
export function systemCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null | undefined)?.code;
}

/** Puts a file system error in the user's terms. */
export function fileError(error: unknown, verb: "read" | "write", path: string): FillwrightError {
  if (error instanceof FillwrightError) return error;
  const [code, reason, hint] = REASONS[systemCode(error) ?? ""] ?? ["file-unusable", messageOf(error)];
  return new FillwrightError([errorDiagnostic(code, `Cannot ${verb} ${path}: ${reason}.`, { hint })], {
    cause: error,
  });
}

export function readBytes(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileError(error, "read", path);
  }
}

export function readText(path: string): string {
  return decodeText(readBytes(path), { file: path });
}
