import { fail } from "../../../model/index.js";
import { type ParseOptions, type ParseResult, XML_FAULTS, type XmlFault } from "../../../stdlib/index.js";
import type { Limits } from "../../limits.js";
import { Dtd } from "./dtd.js";
import { Entities } from "./entities.js";
import { Externals, type XmlFiles } from "./externals.js";
import { faultIn, Malformed } from "./fault.js";
import { MarkupScanner } from "./markup.js";
import { NodeBuilder } from "./node-builder.js";

/** Gives the first way in which `body`, the text after a DOCTYPE, departs from the DTD. */
export type Validator = (body: string, dtd: Dtd, entities: Entities) => Malformed | undefined;

export interface ParseEnvironment {
  readonly files: XmlFiles;
  readonly limits: Pick<Limits, "entityExpansion" | "recordDepth">;
  /** It is loaded only for templates that ask for validation. */
  readonly validator?: Validator;
}

export function parseXml(text: string, options: ParseOptions, environment: ParseEnvironment): ParseResult {
  const { files, limits, validator } = environment;
  const externals = new Externals(files, options);
  const entities = new Entities(externals, limits.entityExpansion);
  const dtd = new Dtd(entities, externals);
  const builder = new NodeBuilder({
    dtd,
    entities,
    maxDepth: limits.recordDepth,
    prefixes: options.fragmentIn,
  });
  const scanner = new MarkupScanner(text, builder);
  try {
    scanner.scan(options.fragmentIn !== undefined);
  } catch (error) {
    if (error instanceof Malformed) return { fault: faultIn(text, error, scanner.cursor) };
    throw error;
  }

  const { nodes, doctypeEnd } = builder;
  const validate = (): XmlFault | undefined => {
    if (!validator) {
      const hint = "Write the name xmlValidate out in full in the script, so that the validator is loaded.";
      fail("unsupported", "This template was loaded without the DTD validator.", { hint });
    }
    const obstacle = doctypeEnd === undefined ? "There is no DOCTYPE to validate against." : entities.unread;
    const start = doctypeEnd ?? 0;
    const found =
      obstacle === undefined ? validator(text.slice(start), dtd, entities) : new Malformed(obstacle);
    if (!found) return undefined;
    const offset = start + (found.offset ?? 0);
    const lastTag = Math.max(0, text.lastIndexOf("<", offset - 1));
    return faultIn(text, new Malformed(found.message, offset, XML_FAULTS.invalid), lastTag);
  };
  return {
    xml: { nodes, length: text.length, doctype: doctypeEnd === undefined ? undefined : dtd.summary() },
    invalid: options.validate ? validate() : undefined,
    externals: options.keepExternals ? [...externals.texts] : [],
  };
}
