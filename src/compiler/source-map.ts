import { GenMapping, maybeAddSegment, toEncodedMap } from "@jridgewell/gen-mapping";
import { decodedMappings, type SourceMapSegment, TraceMap, traceSegment } from "@jridgewell/trace-mapping";
import MagicString from "magic-string";
import type { Position, Script, SourceMap } from "../model/index.js";

/** A place in a script's own text, counted from 1. */
export interface LineAndColumn {
  readonly line: number;
  readonly column: number;
}

/** A place in an author's file, counted from 0 as source maps count. */
export type Origin = readonly [file: string, line: number, column: number];

/** What a map gives a position of its own. */
export const TOKEN = /[\w$]+|\S/g;

/** In tokens. It keeps the alignment of one vast line from taking quadratic time. */
const LONGEST_GAP = 200;

const tracers = new WeakMap<SourceMap, TraceMap>();

function tracerOf(map: SourceMap): TraceMap {
  let tracer = tracers.get(map);
  if (!tracer) tracers.set(map, (tracer = tracerFor(map.mappings)));
  return tracer;
}

/** The library takes sources for URLs and would mangle some file names, so it sees only their numbers. */
function tracerFor(mappings: string): TraceMap {
  return new TraceMap({ version: 3, sources: [], names: [], mappings });
}

function originOf(segment: Readonly<SourceMapSegment> | null, map: SourceMap): Origin | undefined {
  return segment && segment.length !== 1
    ? [map.sources[segment[1]] ?? "", segment[2], segment[3]]
    : undefined;
}

function originIn({ map }: Script, line: number, column: number): Origin | undefined {
  return map && originOf(traceSegment(tracerOf(map), line, column), map);
}

/** Where the author wrote what stands at that place of `script`. Code of our own has no position. */
export function positionIn(script: Script, { line, column }: LineAndColumn): Position | undefined {
  if (line < 1) return undefined;
  return positionOf(originIn(script, line - 1, Math.max(0, column - 1)));
}

function positionOf(origin: Origin | undefined): Position | undefined {
  return origin && { file: origin[0], line: origin[1] + 1, column: origin[2] + 1 };
}

export function positionAtOffset(script: Script, offset: number): Position | undefined {
  return positionIn(script, lineAndColumnAt(script.source, offset));
}

/** Where the author's part of `script` begins. */
export function firstPosition({ map }: Script): Position | undefined {
  const segment =
    map &&
    decodedMappings(tracerOf(map))
      .flat()
      .find(({ length }) => length > 1);
  return segment && positionOf(originOf(segment, map));
}

export function lineAndColumnAt(text: string, offset: number): LineAndColumn {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf("\n"); end !== -1 && end < offset; end = text.indexOf("\n", end + 1)) {
    line++;
    lineStart = end + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

/** Collects where the parts of a text came from. */
export class MapBuilder {
  private readonly mapping = new GenMapping();

  add(line: number, column: number, origin: Origin | undefined): void {
    if (origin) maybeAddSegment(this.mapping, line, column, ...origin);
    else maybeAddSegment(this.mapping, line, column);
  }

  finish(): SourceMap {
    const { sources, mappings } = toEncodedMap(this.mapping);
    return { version: 3, sources: sources as string[], names: [], mappings };
  }
}

/** A tool's output, with the tool's `mappings` traced on through its inputs to the author's files. */
export function derive(source: string, mappings: string, inputs: readonly (Script | undefined)[]): Script {
  const builder = new MapBuilder();
  decodedMappings(tracerFor(mappings)).forEach((segments, line) => {
    for (const segment of segments) {
      const input = segment.length === 1 ? undefined : inputs[segment[1]];
      builder.add(line, segment[0], input && originIn(input, segment[2] ?? 0, segment[3] ?? 0));
    }
  });
  return { source, map: builder.finish() };
}

/** `source` is `script` line for line, with tokens taken out and a few put in. */
export function alignedWith(script: Script, source: string): Script {
  const builder = new MapBuilder();
  const originals = script.source.split("\n");
  source.split("\n").forEach((text, line) => {
    const tokens = [...(originals[line] ?? "").matchAll(TOKEN)];
    let next = 0;
    builder.add(line, 0, originIn(script, line, 0));
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      const skipped = tokens.slice(next, next + LONGEST_GAP).findIndex(([original]) => original === token);
      if (skipped === -1) continue;
      next += skipped + 1;
      builder.add(line, index, originIn(script, line, tokens[next - 1]?.index ?? 0));
    }
  });
  return { source, map: builder.finish() };
}

/** `script` after the changes that `change` makes to its text. */
export function edit(script: Script, change: (text: MagicString) => void): Script {
  const text = new MagicString(script.source);
  change(text);
  const source = text.toString();
  if (source === script.source) return script;
  return derive(source, text.generateMap({ hires: "boundary" }).mappings, [script]);
}

/** The scripts one after another, each from the start of a line. A string is code of our own. */
export function concatenate(parts: readonly (Script | string)[]): Required<Script> {
  const builder = new MapBuilder();
  let source = "";
  let firstLine = 0;
  for (const part of parts) {
    const { source: text, map }: Script = typeof part === "string" ? { source: part } : part;
    if (text === "") continue;
    if (map) {
      decodedMappings(tracerOf(map)).forEach((segments, line) => {
        for (const segment of segments) builder.add(firstLine + line, segment[0], originOf(segment, map));
      });
    }
    const lines = text.endsWith("\n") ? text : `${text}\n`;
    source += lines;
    firstLine += lineAndColumnAt(lines, lines.length).line - 1;
  }
  return { source, map: builder.finish() };
}

/** A part of `script`, with text of our own around it. */
export function excerpt(
  script: Script,
  { start, end }: { start: number; end: number },
  before = "",
  after = "",
): Script {
  return edit(script, (text) =>
    text.remove(0, start).remove(end, script.source.length).prepend(before).append(after),
  );
}

/** Text that has no lines of its own in any file, such as a string's value. All of it leads to `position`. */
export function pinned(text: string, position: Position | undefined): Script {
  const source = text.replace(/\r\n?/g, "\n");
  const { file, line = 1, column = 1 } = position ?? {};
  if (file === undefined) return { source };
  const builder = new MapBuilder();
  source.split("\n").forEach((_, at) => builder.add(at, 0, [file, line - 1, column - 1]));
  return { source, map: builder.finish() };
}
