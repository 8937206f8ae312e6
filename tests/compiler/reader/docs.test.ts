import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { openForm } from "../../../src/entries/reader.js";
import { createPage } from "../../../src/model/index.js";
import { blankPdf } from "../../../src/pdf/index.js";
import { fillwright } from "../../support/cli.js";
import { docTable } from "../../support/doc-tables.js";
import { tempFolder } from "../../support/folders.js";
import { formOf, reader, textField } from "../support.js";

const page = readFileSync(new URL("../../../docs/reader-scripts.md", import.meta.url), "utf8");

test("the page's first example builds, and works in free Reader", async () => {
  const files = [...page.matchAll(/```ts\n\/\/ (\S+)\n([^`]*)```/g)].map(([, name, text]) => [name, text]);
  const fields = formOf(
    "price",
    "qty",
    textField("total", { readOnly: true }),
    textField("send", { type: "button" }),
  );
  const cwd = tempFolder({
    ...Object.fromEntries(files),
    "blank.pdf": blankPdf().write({ ...fields, pages: [createPage()] }),
  });
  const command = /^fillwright (build .*)$/m.exec(page)[1].split(" ");
  expect(await fillwright(command, { cwd })).toEqual({ code: 0, stdout: "Wrote order.pdf.\n", stderr: "" });

  const form = await openForm(join(cwd, "order.pdf"), { viewer: "reader" });
  onTestFinished(() => form.close());
  form.field("send").click();
  form.field("price").type("2.5");
  form.field("qty").type("3");
  form.field("send").click();
  expect(form.alerts).toMatchObject([{ message: "Order at least one." }]);
  expect(form.submissions).toMatchObject([{ url: "https://example.com/orders", fields: { total: "7.50" } }]);
});

test.each(docTable("reader-scripts.md", ["On", "Members"]))(
  "what is listed for %s is supplied",
  async (owner, members) => {
    for (const name of members.split("` `")) {
      const { payload } = await reader(`use(${owner === "globalThis" ? name : `${owner}.${name}`});`);
      expect(payload.source).toMatch(new RegExp(`^provide\\((${owner}|doc), "${name}"|^${name} = `, "m"));
    }
  },
);
