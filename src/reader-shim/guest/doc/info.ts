// The document information dictionary, and facts about the file.
import { toText } from "../event.js";
import { raise } from "../errors.js";
import { host, setup } from "../host.js";
import { documentRecord, editDocument } from "./document.js";

const STANDARD_KEYS = [
  "Title",
  "Author",
  "Subject",
  "Keywords",
  "Creator",
  "Producer",
  "CreationDate",
  "ModDate",
  "Trapped",
];

/** The standard keys ignore case. Others do not. */
const keyFor = (name: string): string =>
  STANDARD_KEYS.find((key) => key.toLowerCase() === name.toLowerCase()) ?? name;

/** ISO 32000-1, 7.9.4. */
function parsePdfDate(text: string): Date | undefined {
  const match = /^(?:D:)?(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:([Z+-])(\d\d)?'?(\d\d)?)?/.exec(text);
  if (!match) return undefined;
  const [
    ,
    year,
    month = "01",
    day = "01",
    hour = "00",
    minute = "00",
    second = "00",
    sign,
    hours = "00",
    minutes = "00",
  ] = match;
  const zone = sign === undefined || sign === "Z" ? (sign ?? "") : `${sign}${hours}:${minutes}`;
  return new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}${zone}`);
}

function read(name: string): unknown {
  const [{ info }, key] = [documentRecord(), keyFor(name)];
  if (!Object.hasOwn(info, key)) return STANDARD_KEYS.includes(key) ? "" : undefined;
  const text = info[key] ?? "";
  return key === "CreationDate" || key === "ModDate" ? (parsePdfDate(text) ?? text) : text;
}

function write(name: string, value: unknown): void {
  if (setup.viewer === "reader") raise("NotAllowedError", "The free Reader cannot change a document's info.");
  editDocument({ info: { ...documentRecord().info, [keyFor(name)]: toText(value) } });
}

const info = new Proxy(
  {},
  {
    get: (plain, name): unknown =>
      (typeof name === "string" ? read(name) : undefined) ?? Reflect.get(plain, name),
    set(_, name, value) {
      write(String(name), value);
      return true;
    },
    has: (_, name) => Object.hasOwn(documentRecord().info, keyFor(String(name))),
    ownKeys: () => Object.keys(documentRecord().info),
    getOwnPropertyDescriptor: (_, name) =>
      Object.hasOwn(documentRecord().info, name)
        ? { value: read(String(name)), enumerable: true, configurable: true }
        : undefined,
  },
);

/** The older way to each entry, and whether it can be written. */
const SHORTCUTS = {
  title: true,
  author: true,
  subject: true,
  keywords: true,
  creator: false,
  producer: false,
  creationDate: false,
  modDate: false,
};

export const infoMembers = {
  get info(): object {
    return info;
  },
  get documentFileName(): string {
    return host.file().name;
  },
  get path(): string {
    return `/${host.file().name}`;
  },
  get URL(): string {
    return `file:///${encodeURIComponent(host.file().name)}`;
  },
  get filesize(): number {
    return host.file().size;
  },
};

for (const [name, isWritable] of Object.entries(SHORTCUTS)) {
  const set = isWritable ? (value: unknown) => write(name, value) : undefined;
  Object.defineProperty(infoMembers, name, { get: () => read(name), set, configurable: true });
}
