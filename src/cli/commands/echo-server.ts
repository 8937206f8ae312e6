import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { writeWhole } from "../../files/index.js";
import { fail, FillwrightError, messageOf } from "../../model/index.js";
import { dataFileXml, parseSubmission, type Submission } from "../../runtime/index.js";
import { paint, plural, printable, printFailure, shortPath } from "../print.js";

export interface EchoOptions {
  readonly port: number;
  readonly save?: string;
  readonly maxSize: number;
  readonly json?: boolean;
}

const LOOPBACK = "127.0.0.1";
const SHOWN_LENGTH = 1000;

const HEADERS = {
  "Content-Type": "text/html; charset=utf-8",
  "Content-Security-Policy": "default-src 'none'",
  "X-Content-Type-Options": "nosniff",
};

const STATUS_BY_CODE: Readonly<Record<string, number>> = {
  "invalid-submission": 400,
  "mixed-encoding": 400,
  "submission-too-large": 413,
  "unsupported-submission": 415,
  "unknown-encoding": 415,
};

export async function serveEcho(options: EchoOptions): Promise<void> {
  const server = createServer((request, response) => {
    void answer(request, options).then(([status, html]) => response.writeHead(status, HEADERS).end(html));
  });
  await once(server.listen(options.port, LOOPBACK), "listening").catch((error: unknown) =>
    fail("port-unusable", `Cannot listen on port ${options.port}: ${messageOf(error)}`, {
      hint: "Choose another with --port.",
    }),
  );
  const { port } = server.address() as AddressInfo;
  // Under --json, standard output holds nothing but submissions.
  (options.json ? process.stderr : process.stdout).write(
    `Listening on http://${LOOPBACK}:${port}/ until Ctrl+C.\n`,
  );
}

async function answer(
  request: IncomingMessage,
  options: EchoOptions,
): Promise<[status: number, html: string]> {
  try {
    const body =
      request.method === "GET" ? request.url?.split(/\?(.*)/)[1] : await bodyOf(request, options.maxSize);
    if (body === undefined || request.method === "HEAD")
      return [200, page("Ready", "<p>Submit a form to this address.</p>")];
    const fields = parseSubmission(body, { contentType: request.headers["content-type"] });
    const file = options.save === undefined ? undefined : save(fields, options.save);
    process.stdout.write(
      `${options.json ? quote({ url: request.url, fields, file }) : listing(fields, file)}\n`,
    );
    return [200, page("Received", table(fields))];
  } catch (error) {
    printFailure(error);
    const status = (error instanceof FillwrightError && STATUS_BY_CODE[error.code]) || 500;
    return [status, page("Not received", `<p>${escapeHtml(messageOf(error))}</p>`)];
  }
}

/** The excess is read and dropped, since a client that is cut off while sending never sees the answer. */
async function bodyOf(request: AsyncIterable<Buffer>, maxSize: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of request) if ((size += chunk.length) <= maxSize) chunks.push(chunk);
  } catch {
    fail("invalid-submission", "The connection closed before the whole submission had come.");
  }
  if (size <= maxSize) return Buffer.concat(chunks);
  return fail("submission-too-large", `The submission is larger than ${plural(maxSize, "byte")}.`, {
    hint: "Allow more with --max-size.",
  });
}

function save(fields: Submission, folder: string): string {
  const pathOf = (number: number): string => join(folder, `submission-${number}.xml`);
  let number = 1;
  while (existsSync(pathOf(number))) number++;
  writeWhole(pathOf(number), dataFileXml(fields));
  return pathOf(number);
}

/** JSON leaves alone some characters that steer a terminal or turn text around. */
function quote(value: unknown): string {
  return JSON.stringify(value).replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function listing(fields: Submission, file: string | undefined): string {
  const shown = (value: unknown): string => {
    const text = quote(value);
    return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}…` : text;
  };
  const lines = Object.entries(fields).map(
    ([name, value]) => `  ${shown(name).replace(/^"|"$/g, "")} = ${shown(value)}`,
  );
  const saved = file === undefined ? "" : `, saved as ${printable(shortPath(file))}`;
  return [paint("bold", `Received ${plural(lines.length, "field")}${saved}`), ...lines].join("\n");
}

function table(fields: Submission): string {
  const rows = Object.entries(fields).map(([name, value]) => {
    const lines = escapeHtml([value].flat().join("\n")).replaceAll("\n", "<br>");
    return `<tr><th align="left">${escapeHtml(name)}</th><td>${lines}</td></tr>`;
  });
  return `<table>\n${rows.join("\n")}\n</table>`;
}

function page(title: string, content: string): string {
  return `<!doctype html>\n<meta charset="utf-8">\n<title>${title}</title>\n<h1>${title}</h1>\n${content}\n`;
}

const HTML_ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
};

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => HTML_ESCAPES[character] ?? character);
}
