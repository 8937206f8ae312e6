import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { plainText } from "../../src/model/index.js";
import { readRtf } from "../../src/runtime/layout/rtf/index.js";
import { tempFolder } from "../support/folders.js";

const PAGE = `<html><head><meta charset="utf-8"></head><body style="font-family: Arial">
<p align="justify" style="margin-left: 1in; text-indent: 0.5in"><b>bold</b> <s>struck</s>
<font color="#ff0000">red</font> H<sub>2</sub>O <a href="https://example.com/?id=[id]">link</a></p>
<p>Привет, Žluťoučký, 日本語 😀 “€12”</p>
<ul><li>Bullet</li></ul>
<ol><li>One<ol type="a"><li>Alpha</li></ol></li><li>Two</li></ol>
<table width="100%"><tr><td>Widget</td><td align="right">12.50</td></tr></table>
<p>End</p></body></html>`;

const hasLibreOffice = spawnSync("soffice", ["--version"]).status === 0;

test.runIf(hasLibreOffice)("reads what LibreOffice saves", () => {
  const folder = tempFolder({ "page.html": PAGE });
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  const conversion = ["--headless", "--infilter=HTML (StarWriter)", "--convert-to", "rtf", "page.html"];
  execFileSync("soffice", [profile, ...conversion], { cwd: folder, stdio: "ignore" });

  const { text } = readRtf(readFileSync(join(folder, "page.rtf")));
  expect(plainText(text).split("\n")).toEqual([
    "bold struck red H2O link",
    "Привет, Žluťoučký, 日本語 😀 “€12”",
    "•\tBullet",
    "1.\tOne",
    "a.\tAlpha",
    "2.\tTwo",
    "Widget\t12.50",
    "End",
  ]);
  const [{ format, items }] = text.paragraphs;
  expect(format).toMatchObject({ align: "justify", leftIndent: 72, firstLineIndent: 36 });
  expect(Object.fromEntries(items.map(({ text, style }) => [text, style]))).toMatchObject({
    bold: { bold: true, family: "Helvetica" },
    struck: { strikethrough: true },
    red: { color: [1, 0, 0] },
    2: { script: "sub" },
    link: { link: [{ type: "uri", uri: "https://example.com/?id=[id]" }] },
  });
});
