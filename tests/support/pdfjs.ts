// pdf.js, as a reader that we did not write. Its last release for Node 20 expects these two from Node 22.
Promise.withResolvers ??= function () {
  let resolve, reject;
  const promise = new Promise((...settle) => ([resolve, reject] = settle));
  return { promise, resolve, reject };
};
ArrayBuffer.prototype.transferToFixedLength ??= function (length = this.byteLength) {
  const grown = new Uint8Array(length);
  grown.set(new Uint8Array(this).subarray(0, length));
  return grown.buffer;
};

const { getDocument } = await import("pdfjs-dist/legacy/build/pdf.mjs");

/** Opens `bytes` in pdf.js for the length of `use`. */
export async function withPdfjs(bytes: Uint8Array, use) {
  const task = getDocument({ data: new Uint8Array(bytes), verbosity: 0 });
  try {
    return await use(await task.promise);
  } finally {
    await task.destroy();
  }
}

/** Every annotation, each with its `page` from 0. */
export const readAnnotations = (bytes: Uint8Array) =>
  withPdfjs(bytes, async (pdf) => {
    const annotations = [];
    for (let page = 0; page < pdf.numPages; page++) {
      const found = await (await pdf.getPage(page + 1)).getAnnotations();
      annotations.push(...found.map((annotation) => ({ ...annotation, page })));
    }
    return annotations;
  });

/** Stored values by full name. */
export async function readValues(bytes: Uint8Array) {
  const widgets = (await readAnnotations(bytes)).filter((annotation) => annotation.fieldName);
  return Object.fromEntries(widgets.map(({ fieldName, fieldValue }) => [fieldName, fieldValue]));
}

/** The text of each page's own content. Flatten a form to see what its fields draw. */
export const readPageTexts = (bytes: Uint8Array) =>
  withPdfjs(bytes, async (pdf) => {
    const pages = [];
    for (let page = 1; page <= pdf.numPages; page++) {
      const { items } = await (await pdf.getPage(page)).getTextContent();
      pages.push(items.map((item) => item.str + (item.hasEOL ? "\n" : "")).join(""));
    }
    return pages;
  });

/** Where pdf.js finds each piece of text, page by page. */
export const piecesOnPages = (bytes: Uint8Array) =>
  withPdfjs(bytes, (pdf) =>
    Promise.all(
      Array.from({ length: pdf.numPages }, async (_, page) => {
        const { items } = await (await pdf.getPage(page + 1)).getTextContent();
        return items
          .filter(({ str }) => str.trim())
          .map(({ str, width, height, transform: [a, b, , , x, y] }) => {
            const angle = Math.round((Math.atan2(b, a) * 180) / Math.PI);
            return { text: str, x, y, right: x + width, size: height, angle };
          });
      }),
    ),
  );
