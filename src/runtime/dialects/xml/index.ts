import { decodeText, resolveName } from "../../../files/index.js";
import type { XmlHost } from "../../../stdlib/index.js";
import type { Transaction } from "../../job/transaction.js";
import type { StartDialect } from "../dialect-task.js";
import type { XmlFiles } from "./externals.js";
import { parseXml, type Validator } from "./parse.js";
import { parseRecord } from "./record.js";

/** A script's call to the host cannot wait for libxml2 to load, so its text decides whether that is done first. */
export async function loadXmlHost(scriptText: string): Promise<{ startTask: StartDialect }> {
  const validator = /\bxmlValidate\b/.test(scriptText) ? (await import("./validate.js")).validate : undefined;
  return { startTask: ({ transaction }) => ({ host: xmlHost(transaction, validator) }) };
}

function xmlHost(transaction: Transaction, validator: Validator | undefined): XmlHost {
  const { files, record, template } = transaction;
  const environment = { files: externalFiles(transaction), limits: template.limits, validator };
  return {
    xmlParse: (text, options) => parseXml(text, options, environment),
    xmlRecord: () => record && parseRecord(record, environment),
    xmlReadFile(name) {
      const { bytes, path } = files.require(name, "script");
      return { text: decodeText(bytes, { file: path }), path };
    },
  };
}

/** A stream's text may have come from the data, so its entities reach only what a recipient may be shown. */
function externalFiles({ files, policy, template }: Transaction): XmlFiles {
  return {
    resolve: (name, folder = template.folder) => resolveName(name, folder, policy.variables),
    read(path) {
      const file = files.find(path, "recipient");
      return file && decodeText(file.bytes, { file: path });
    },
  };
}
