import { basename } from "node:path";
import { fail } from "../../model/index.js";
import type { MailAttachment } from "./mail.js";

/** A `cid:` URL in an attribute or in CSS, in quotes or not. */
const REFERENCE =
  /(?<=(?:\b(?:src|background)\s{0,9}=|\burl\()\s{0,9}(["']?))cid:((?<="cid:)[^"<>]+|(?<='cid:)[^'<>]+|[^\s"'<>)]+)/gi;

const IMAGE_NAME = /\.(png|jpe?g|gif|webp|svg|bmp|ico|tiff?|avif)$/i;
const SIGNATURES = { png: "\x89PNG", jpg: "\xff\xd8\xff", gif: "GIF8" };

/** The images that `html` refers to by `cid:`, and the HTML with any name that cannot be a Content-ID replaced. */
export function embedImages(
  html: string,
  readImage: (name: string) => Uint8Array,
): { html: string; images: MailAttachment[] } {
  const images = new Map<string, MailAttachment>();
  const embedded = html.replace(REFERENCE, (_whole, _quote, reference: string) => {
    const name = fileNameOf(reference.trim());
    let image = images.get(name);
    if (!image) {
      const content = readImage(name);
      const cid = /^[\w.@-]+$/.test(name) ? name : `image+${images.size + 1}`;
      images.set(name, (image = { filename: imageName(name, content), content, cid }));
    }
    return `cid:${image.cid}`;
  });
  return { html: embedded, images: [...images.values()] };
}

function fileNameOf(reference: string): string {
  const name = percentDecoded(reference).replaceAll("\\", "/");
  // A "$" could start a path variable, and a colon a drive.
  if (/^\/|(^|\/)\.\.(\/|$)|[$:\p{Cc}]/u.test(name)) {
    fail(
      "mail-bad-image",
      `The image ${JSON.stringify(`cid:${reference}`)} must name a file inside cidfolder.`,
    );
  }
  return name;
}

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The HTML may be a record's own, so it must not be able to fetch a script or the template. */
function imageName(name: string, content: Uint8Array): string {
  if (IMAGE_NAME.test(name)) return basename(name);
  const start = String.fromCharCode(...content.subarray(0, 4));
  const [extension] = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature)) ?? [];
  return extension
    ? `${basename(name)}.${extension}`
    : fail("mail-bad-image", `"cid:${name}" is not an image.`);
}
