import { didYouMean } from "../../../model/index.js";
import { diagnosticError } from "../../../sandbox/guest/index.js";
import { STREAM_TYPES, type Streams } from "./api.js";
import type { Document } from "./dom/document.js";
import { ERROR_PREFIX, type Neighbours, XmlStream } from "./stream.js";

const all = Object.create(null) as Record<string, XmlStream | undefined>;

function requireStream(name: string): XmlStream {
  const stream = all[name];
  if (stream) return stream;
  const hint = didYouMean(name, Object.keys(all)) ?? "Make it with template.content.createStream.";
  throw diagnosticError("xml-stream", `There is no stream named "${name}".`, hint);
}

export function documentOfStream(name: string): Document {
  return requireStream(name).requireDocument();
}

const neighbours: Neighbours = {
  require: requireStream,
  put(name, text) {
    if (text === undefined) Reflect.deleteProperty(all, name);
    else (all[name] ??= new XmlStream(name, STREAM_TYPES.TYPE_TEXT, neighbours)).text = text;
  },
};

function create(name: string, type: number = STREAM_TYPES.TYPE_TEXT): XmlStream {
  if (typeof name !== "string" || name === "") throw diagnosticError("xml-stream", "A stream needs a name.");
  if (!Object.values<number>(STREAM_TYPES).includes(type)) {
    const hint = `Use one of fTag.${Object.keys(STREAM_TYPES).join(", fTag.")}.`;
    throw diagnosticError("xml-stream", `${String(type)} is not a type of stream.`, hint);
  }
  if (all[name]) {
    const hint = `Look for it first: template.content.streams["${name}"].`;
    throw diagnosticError("xml-stream", `There is already a stream named "${name}".`, hint);
  }
  return (all[name] = new XmlStream(name, type, neighbours));
}

export const streams: Streams = {
  byName: new Proxy(all, {
    get(_, name: string) {
      // A stream is parsed when it is first needed, and to ask for its errors is to need it.
      if (String(name).startsWith(ERROR_PREFIX)) void all[name.slice(ERROR_PREFIX.length)]?.xmlParseError;
      return all[name];
    },
    set(_, name) {
      const hint = "Make it with createStream, then set its text or its xmlDocument.";
      throw diagnosticError("read-only", `streams["${String(name)}"] cannot be assigned.`, hint);
    },
  }),

  create,

  copy(from, to) {
    const { type, text, isXML, xmlValidate, xmlCatalog, xmlBaseURI, xmlLoadExternal, augmentationCtrl } =
      requireStream(from);
    const settings = { isXML, xmlValidate, xmlCatalog, xmlBaseURI, xmlLoadExternal, augmentationCtrl };
    return Object.assign(create(to, type), settings, { text });
  },

  remove(name) {
    Reflect.deleteProperty(all, ERROR_PREFIX + name);
    return name in all && Reflect.deleteProperty(all, name);
  },
};
