import { tsPlugin } from "@sveltejs/acorn-typescript";
import { type Comment, type Options, Parser, type Program } from "acorn";
import { eraseTypes } from "./erase-types.js";

/** `viewer` is a script as a PDF holds it. The others are sources, which may import and export. */
export type Dialect = "viewer" | "javascript" | "typescript";

export interface ParseFailure {
  readonly message: string;
  readonly offset: number;
}

export type Parsed = { program: Program; comments: Comment[] } | { failure: ParseFailure };

let typeScriptParser: typeof Parser | undefined;

export function parse(text: string, dialect: Dialect): Parsed {
  const comments: Comment[] = [];
  const options: Options = {
    ecmaVersion: "latest",
    ranges: true,
    allowReturnOutsideFunction: true,
    allowImportExportEverywhere: dialect !== "viewer",
    onComment: comments,
  };
  try {
    if (dialect !== "typescript") return { program: Parser.parse(text, options), comments };
    typeScriptParser ??= Parser.extend(tsPlugin());
    return { program: eraseTypes(typeScriptParser.parse(text, { ...options, locations: true })), comments };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { message, pos = 0 } = error as SyntaxError & { pos?: number };
    return { failure: { message: message.replace(/\.? \(\d+:\d+\)$/, ""), offset: pos } };
  }
}
