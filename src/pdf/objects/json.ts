import type { Json, JsonObject } from "../../model/index.js";
import { textName, textString } from "./text.js";
import type { Dict, PdfValue } from "./values.js";

/** A dictionary from JSON that is spelled as `Widget.rawEntries` are. */
export function dictFromJson(json: JsonObject): Dict {
  return Object.fromEntries(
    Object.entries<Json | undefined>(json).flatMap(([key, value]) =>
      value === undefined ? [] : [[textName(key), fromJson(value)]],
    ),
  );
}

function fromJson(json: Json): PdfValue {
  if (typeof json === "string")
    return /^\/(?!\/)/.test(json) ? textName(json.slice(1)) : textString(json.replace(/^\//, ""));
  if (typeof json !== "object" || json === null) return json;
  return Array.isArray(json) ? json.map(fromJson) : dictFromJson(json as JsonObject);
}
