// Chromium's own viewer (PDFium), headless, on a PDF that is served from loopback. Scripts report through app.alert.
import { existsSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { chromium } from "playwright-core";

const QUIET = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
];

const PIXELS_PER_POINT = 4 / 3;
const TOP_MARGIN = 3;

function findChromium() {
  const found = process.env.CHROMIUM ?? ["/usr/bin/chromium", "/usr/bin/chromium-browser"].find(existsSync);
  if (!found) throw new Error("Install Debian's chromium, or name the browser in CHROMIUM.");
  return found;
}

export async function startChromium() {
  let served: Buffer;
  const server = createServer((_request, response) =>
    response.writeHead(200, { "content-type": "application/pdf" }).end(served),
  );
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });

  return {
    /** Only the first page is in view. `box` is that page's crop box. */
    async open(bytes: Uint8Array, box = {}) {
      const size = { x: 0, y: 0, width: 612, height: 792, ...box };
      served = Buffer.from(bytes);
      const alerts: string[] = [];
      const [width, height] = [size.width, size.height].map((points) =>
        Math.round(points * PIXELS_PER_POINT),
      );
      const page = await browser.newPage({ viewport: { width, height } });
      page.on("dialog", (dialog) => {
        alerts.push(dialog.message());
        dialog.accept().catch(() => {});
      });
      await page.goto(
        `http://127.0.0.1:${(server.address() as AddressInfo).port}/form.pdf#toolbar=0&zoom=100`,
      );
      return {
        page,
        alerts,
        /** Clicks the middle of a widget's rectangle. */
        click: ({ x, y, width, height }) =>
          page.mouse.click(
            (x - size.x + width / 2) * PIXELS_PER_POINT,
            (size.y + size.height - y - height / 2) * PIXELS_PER_POINT + TOP_MARGIN,
          ),
      };
    },
    async stop() {
      await browser.close();
      server.close();
    },
  };
}
