import { decodeText } from "../../files/index.js";
import { fail } from "../../model/index.js";
import { readFdf } from "./fdf.js";
import { type Submission, SubmittedFields } from "./fields.js";
import { decodeBytes } from "./pdf-text.js";
import { readXfdf } from "./xfdf.js";

export interface SubmissionOptions {
  /** The request's Content-Type header. The body itself tells its format, so this matters mostly for its charset. */
  readonly contentType?: string;
}

/** White space, byte-order marks and the zeros of UTF-16 may come first. */
const XML_START = /^[\s\0\xef\xbb\xbf\xfe\xff]*</;
const FDF_START = /^[\s\xef\xbb\xbf]*%FDF-/;
const PAIRS_START = /^(?:$|[^\s={"%][^\s=]*=|%[\da-f]{2}[^\s=]*=)/i;

/**
 * Reads what a PDF form has submitted, as FDF, XFDF or URL-encoded text, into a record that `merge` accepts. Its keys
 * are full field names.
 *
 * @throws A `FillwrightError` if the body is malformed or in another format.
 * @example
 * const record = parseSubmission(body, { contentType: request.headers["content-type"] });
 * record["Page1.Item[0].qty"]; // "3"
 */
export function parseSubmission(
  body: Uint8Array | string,
  { contentType = "" }: SubmissionOptions = {},
): Submission {
  const isText = typeof body === "string";
  if (!isText && !(body instanceof Uint8Array)) {
    fail("bad-option", "parseSubmission takes the request's body as a Buffer, a Uint8Array or a string.", {
      hint: 'In Express, use express.raw({ type: "*/*" }). With fetch, pass new Uint8Array(await request.arrayBuffer()).',
    });
  }
  const bytes = isText ? bytesOf(body) : Buffer.from(body.buffer, body.byteOffset, body.length);
  const binary = bytes.toString("latin1");
  const charset = /;\s*charset="?([\w-]+)/i.exec(contentType)?.[1];
  const fields = new SubmittedFields();
  if (FDF_START.test(binary)) {
    readFdf(binary.slice(binary.indexOf("%")), fields);
  } else if (XML_START.test(binary)) {
    readXfdf(isText ? body : decodeText(bytes, { encoding: charset }), fields);
  } else if (PAIRS_START.test(binary) && !/fdf|xml|multipart/i.test(contentType)) {
    readPairs(binary, charset, fields);
  } else {
    const what = binary.startsWith("%PDF-") ? "a whole PDF" : "not FDF, XFDF or URL-encoded text";
    fail("unsupported-submission", `The submission is ${what}.`, {
      hint: "Have the form submit its fields as FDF, XFDF or HTML, and pass the request's body as raw bytes.",
    });
  }
  return fields.toRecord();
}

/** FDF is binary, so as a string it has a character for each byte, unless it plainly does not. */
function bytesOf(text: string): Buffer {
  return Buffer.from(text, FDF_START.test(text) && !/[\u0100-\uffff]/.test(text) ? "latin1" : "utf8");
}

/** `URLSearchParams` knows only UTF-8, and would turn the accents of an older viewer into U+FFFD. */
function readPairs(binary: string, charset: string | undefined, fields: SubmittedFields): void {
  const decode = (text: string): string => {
    const bytes = text.replace(/\+|%([\da-f]{2})/gi, (_, hex = "20") =>
      String.fromCharCode(parseInt(hex as string, 16)),
    );
    return decodeBytes(bytes, { stated: charset, fallback: "windows-1252" });
  };
  for (const pair of binary.replace(/\r?\n$/, "").split("&")) {
    const [name = "", value = ""] = pair.split(/=(.*)/s);
    if (name) fields.add(decode(name), decode(value));
  }
}
