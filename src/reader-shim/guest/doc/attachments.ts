// Data objects and icons: the files and pictures that a document holds by name.
import { leave } from "../app/outside.js";
import { streamFromString, streamOfHex, wholeStream } from "../builtins/index.js";
import { raise } from "../errors.js";
import { toText } from "../event.js";
import { host } from "../host.js";
import { conform } from "../members.js";
import { extras, fileDialog, listOrNull } from "./extras.js";

interface DataObject {
  readonly object: object;
  /** The bytes in hexadecimal, once they have been fetched or set. */
  hex: string | undefined;
}

let dataObjects: Map<string, DataObject> | undefined;

function allData(): Map<string, DataObject> {
  return (dataObjects ??= new Map(extras().attachments.map((facts) => [facts.name, createData(facts)])));
}

function createData(
  {
    name,
    path,
    description,
    mimeType,
  }: { name: string; path: string; description?: string; mimeType?: string },
  hex?: string,
): DataObject {
  const object = {
    ...{ name, path, description, MIMEType: mimeType },
    get size(): number {
      return contentsOf(name).length / 2;
    },
  };
  return { object: conform("Data", object), hex };
}

function dataNamed(name: unknown): DataObject {
  return (
    allData().get(toText(name)) ??
    raise("GeneralError", `The document has no data object named "${toText(name)}".`)
  );
}

function contentsOf(name: unknown): string {
  return (dataNamed(name).hex ??= host.attachment(toText(name)));
}

/** Nothing is drawn, so an icon is only something to hand on and compare. */
export class Icon {
  constructor(readonly name?: string) {}

  toString(): string {
    return "[object Icon]";
  }
}

export function iconOf(member: string, given: unknown): Icon {
  if (given instanceof Icon) return given;
  throw new TypeError(`${member} needs an icon, such as one from getIcon or buttonGetIcon.`);
}

let icons: Map<string, Icon> | undefined;

const allIcons = (): Map<string, Icon> =>
  (icons ??= new Map(extras().icons.map((name) => [name, new Icon(name)])));

export const attachmentMembers = {
  get dataObjects(): object[] | null {
    return listOrNull([...allData().values()].map(({ object }) => object));
  },
  getDataObject: (name: unknown): object | null => allData().get(toText(name))?.object ?? null,
  getDataObjectContents: (name: unknown): object => streamOfHex(contentsOf(name)),
  setDataObjectContents(name: unknown, stream: unknown): void {
    dataNamed(name).hex = wholeStream("Doc.setDataObjectContents", stream);
  },
  createDataObject(given: unknown, text: unknown, mimeType: unknown = "text/plain"): void {
    const name = toText(given);
    allData().set(
      name,
      createData(
        { name, path: name, mimeType: toText(mimeType) },
        streamFromString(text, "utf-8").read(Infinity),
      ),
    );
  },
  removeDataObject: (name: unknown): void => void allData().delete(toText(name)),
  exportDataObject(name: unknown): void {
    dataNamed(name);
    leave("Doc.exportDataObject", { attachment: toText(name) });
  },
  importDataObject: fileDialog("Doc.importDataObject", false, 1),

  get icons(): Icon[] | null {
    return listOrNull([...allIcons().values()]);
  },
  getIcon: (name: unknown): Icon | null => allIcons().get(toText(name)) ?? null,
  addIcon(name: unknown, icon: unknown): void {
    iconOf("Doc.addIcon", icon);
    allIcons().set(toText(name), new Icon(toText(name)));
  },
  removeIcon: (name: unknown): void => void allIcons().delete(toText(name)),
  importIcon: fileDialog("Doc.importIcon", 1, 1),
};
