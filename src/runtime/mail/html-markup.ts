// What Word, Outlook and mail designers put in HTML that would go wrong in a mail.

const CONDITIONAL = /(?<=<!(?:--)?)\[(?=if\b|endif\])/gi;
const STYLE_SHEET = /<style\b[^]*?(?:<\/style>|$)/gi;
/** A bracket ahead of a rule's brace is a selector's. One in a declaration may be a reference. */
const SELECTOR_BRACKET = /\[\[|\[(?=[^{};]{0,2000}\{)/g;
const STATED_CHARSET = /(<meta\b[^>]{0,200}?\bcharset\s*=\s*["']?)[\w.:-]+/gi;
const COMMENT = /<!--[^]*?(?:-->|$)/g;
const IMAGE_SOURCE = /<img\b[^>]{0,2000}?\ssrc\s*=\s*(?:"([^"]+)"|'([^']+)'|([^\s"'>]+))/gi;
const REACHABLE = /^\s*(?:cid:|https?:|data:|\/\/)/i;

/** Doubles the brackets of Outlook's `<!--[if mso]>` and CSS's `a[href]`, which are not references. */
export function escapeMarkupBrackets(html: string): string {
  return html.replace(CONDITIONAL, "[[").replace(STYLE_SHEET, (css) => css.replace(SELECTOR_BRACKET, "[["));
}

/** Every body is sent as UTF-8, and some mail programs believe the page rather than the message's header. */
export function statingUtf8(html: string): string {
  return html.replace(STATED_CHARSET, "$1utf-8");
}

/** The first image that names a file on the author's machine, which no recipient has. */
export function localImageIn(html: string): string | undefined {
  return [...html.replace(COMMENT, "").matchAll(IMAGE_SOURCE)]
    .map(([, double, single, bare]) => double ?? single ?? bare ?? "")
    .find((source) => !REACHABLE.test(source));
}
