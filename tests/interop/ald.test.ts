import { fileURLToPath } from "node:url";
import { PNG } from "pngjs";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { loadTemplate, merge, readData } from "../../src/entries/merge.js";
import { flow, objectsOf } from "../runtime/dialects/ald/support.js";
import { startChromium } from "../support/chromium.js";
import { collect } from "../support/merging.js";
import { popplerPicture, popplerText, qpdfComplaints } from "../support/pdf-tools.js";

const A4 = { width: 595.28, height: 841.89 };
const DPI = 96;

/** The pixels of shadow around a page. */
const [CHROMIUM_LEFT, CHROMIUM_TOP] = [5, 3];

const example = (name) => fileURLToPath(new URL(`../../examples/ald/${name}`, import.meta.url));

async function inChromium(bytes, size?) {
  const chromium = await startChromium();
  onTestFinished(() => chromium.stop());
  return chromium.open(bytes, size);
}

/** The widgets that have dark pixels well inside their border. `greyAt` takes pixels from the page's top left. */
function inked(widgets, greyAt) {
  const hasInk = ({ Rect }) => {
    const [left, bottom, right, top] = Rect.map((points, at) =>
      Math.round(((at % 2 ? A4.height - points : points) * DPI) / 72),
    );
    for (let y = top + 4; y < bottom - 4; y++)
      for (let x = left + 4; x < right - 4; x++) if (greyAt(x, y) < 150) return true;
    return false;
  };
  return widgets.filter(hasInk).map(({ name }) => name.replace("booking.", ""));
}

describe("the example with every form item", () => {
  // Not the blank PIN and signature, or the two radios and the box that are off.
  const FILLED =
    "company seats total day time binding paper thread cloth glue foil board notes send clear print help helpText".split(
      " ",
    );
  let pdf, widgets;

  beforeAll(async () => {
    const { results } = await collect(
      merge(await loadTemplate(example("booking.form.yaml")), readData(example("booking.xml"))),
    );
    ({ pdf } = results[0]);
    ({ widgets } = await objectsOf(pdf));
  });

  it("is drawn by poppler", () => {
    const { width, pixels, complaints } = popplerPicture(pdf, DPI);
    expect([qpdfComplaints(pdf), complaints]).toEqual([[], []]);
    expect(inked(widgets, (x, y) => pixels[y * width + x])).toEqual(FILLED);
    expect(popplerText(pdf)).toMatch(/€135\.00[^]*Wednesday[^]*Coptic[^]*step-free/);
  });

  it("is drawn by Chromium", async () => {
    const { page } = await inChromium(pdf, A4);
    const drawn = async () => {
      const picture = await page.screenshot({ path: process.env.SCREENSHOT });
      const { width, data } = PNG.sync.read(picture);
      expect(
        inked(widgets, (x, y) => data[((y + CHROMIUM_TOP) * width + x + CHROMIUM_LEFT) * 4 + 1]),
      ).toEqual(FILLED);
    };
    await vi.waitFor(drawn, { timeout: 60_000, interval: 500 });
  });
});

it("runs an open action's function from a button in Chromium", async () => {
  const { pdf, widgets } = await flow(`
    template.pdfPrinter.actionDocumentOpen = action("DOCUMENTOPEN", { function: function () {
      function greet(who) { app.alert("Hello, " + who); }
      greet("reader");
    } });
    place("PUSHBUTTON", "b", { caption: "Go", actionActivate: action("JAVASCRIPT", { function: function () { greet("button"); } }) });`);
  const viewer = await inChromium(pdf);
  await vi.waitFor(() => expect(viewer.alerts).toEqual(["Hello, reader"]), { timeout: 60_000 });
  const [x, y, right, top] = widgets[0].Rect;
  const click = async () => {
    await viewer.click({ x, y, width: right - x, height: top - y });
    expect(viewer.alerts).toContain("Hello, button");
  };
  await vi.waitFor(click, { timeout: 60_000, interval: 1000 });
});

it("writes media, links and attachments that qpdf and poppler accept", async () => {
  const { pdf } = await flow(
    `["clip.mp4", "part.u3d"].forEach((file) =>
      formatting.addMedia(content.importRaster(file, file), 1, 0, "60mm", 0, "40mm", 0, 0, false, file, "", "", content.importRaster("p", "red.png")));
    link("play", "PDF_MEDIA", "clip.mp4", "play()");
    link("view", "PDF_3DVIEW", "part.u3d", "Front");
    content.createPDFMediaAssets("list").assets["skin.png"] = "blue.png";`,
    "",
    { files: { "clip.mp4": "a film", "part.u3d": "U3D\0model" } },
  );
  expect([qpdfComplaints(pdf), popplerPicture(pdf).complaints]).toEqual([[], []]);
});
