import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { describe, expect, it } from "vitest";
import { readData } from "../../../../src/entries/merge.js";
import { run } from "../../../support/merging.js";
import { flow, png, valueOf } from "./support.js";

const PAGE = readFileSync(new URL("../../../../docs/ald.md", import.meta.url), "utf8");

const blockOf = (language) => new RegExp(`\`{3}${language}\n([^]*?)\`{3}`).exec(PAGE)[1];

describe("docs/ald.md", () => {
  it("starts with a template that merges", async () => {
    const { first } = await run(blockOf("yaml"), readData(Readable.from([Buffer.from(blockOf("xml"))])));
    expect([first.diagnostics, first.values]).toEqual([[], { town: "Ghent", trade: "" }]);
  });

  it("embeds a video", async () => {
    const files = { "clip.mp4": "a film", "poster.png": png(0, 0, 0) };
    expect((await flow(blockOf("js"), "", { files })).annotations).toMatchObject([{ NM: "intro" }]);
  });

  it("names every property of every form item", async () => {
    const names = await valueOf(`var names = [];
      for (var type = 0; type < 7; type++) for (var name in content.createPDFFormItem("x", type)) names.push(name);
      return names;`);
    expect(names).toContain("unisonSelect");
    expect(names.filter((name) => !PAGE.includes(`\`${name}\``))).toEqual([]);
  });
});
