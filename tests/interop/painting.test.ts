import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { Assets } from "../../src/pdf/index.js";
import { BOX, drawn, painted } from "../pdf/paint/support.js";
import { tempFolder } from "../support/folders.js";

/** What poppler shows in the test's box, at four pixels to a point. */
function rendered(bytes) {
  const crop = [
    "-x",
    BOX.x * 4,
    "-y",
    (792 - BOX.y - BOX.height) * 4,
    "-W",
    BOX.width * 4,
    "-H",
    BOX.height * 4,
  ];
  const { width, data } = PNG.sync.read(
    execFileSync("pdftoppm", ["-png", "-r", "288", ...crop.map(String), "-"], { input: bytes }),
  );
  return {
    at: (x, y) => [...data.subarray((y * 4 * width + x * 4) * 4).subarray(0, 3)],
    ink: data.reduce((sum, level) => sum + 255 - level, 0),
  };
}

// Text can be extracted even from a font that has lost its glyphs.
test.each([..."ŁźΕάМжế"])("%s leaves the same ink from a whole font as from a subset", (value) => {
  const { ink } = rendered(painted({ value }));
  expect(ink).toBeGreaterThan(30_000);
  expect(rendered(painted({ value, readOnly: true })).ink).toBe(ink);
});

test.each(["check", "cross", "diamond", "circle", "star", "square"])(
  "a %s shows only when it is on",
  (checkStyle) => {
    const ink = (value) =>
      rendered(painted({ type: "checkbox", value }, { exportValue: "On", checkStyle })).ink;
    expect([ink("On") > 30_000, ink("Off")]).toEqual([true, 0]);
  },
);

test("a widget has its colours", () => {
  const { at } = rendered(painted({}, { fillColor: [1, 1, 0], borderColor: [0, 0, 1], borderWidth: 3 }));
  expect([at(100, 10), at(1, 10)].map(String)).toEqual(["255,255,0", "0,0,255"]);
});

test("a PNG keeps its transparency", () => {
  const data = Buffer.from([255, 0, 0, 255, 0, 0, 255, 0]);
  const file = join(tempFolder({ "a.png": PNG.sync.write({ width: 2, height: 1, data }) }), "a.png");
  const { at } = rendered(drawn([{ type: "image", rect: BOX, file }]));
  expect([at(10, 10), at(190, 10)].map(String)).toEqual(["255,0,0", "255,255,255"]);
});

test("a photograph is turned the way that its camera noted", () => {
  const folder = tempFolder();
  const topHalf = { type: "box", rect: { x: 0, y: 396, width: 612, height: 396 }, fill: [0] };
  execFileSync("pdftoppm", ["-jpeg", "-r", "20", "-singlefile", "-", join(folder, "a")], {
    input: drawn([topHalf]),
  });
  const turnClockwise = Buffer.from(
    "ffe1001e4578696600004d4d002a000000080001011200030000000100060000",
    "hex",
  );
  const [file, jpeg] = [join(folder, "turned.jpg"), readFileSync(join(folder, "a.jpg"))];
  writeFileSync(file, Buffer.concat([jpeg.subarray(0, 2), turnClockwise, jpeg.subarray(2)]));

  expect(new Assets({}).imageSize(file)).toMatchObject({ width: 220, height: 170 });
  const { at } = rendered(drawn([{ type: "image", rect: BOX, file }]));
  expect([at(10, 10)[0] > 240, at(190, 10)[0] < 15]).toEqual([true, true]);
});
