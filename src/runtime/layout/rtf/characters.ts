/** The control words that stand for a character. */
export const SPECIAL_CHARACTERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "~": "\u00a0",
    "-": "\u00ad",
    _: "\u2011",
    line: "\n",
    tab: "\t",
    emdash: "—",
    endash: "–",
    emspace: "\u2003",
    enspace: "\u2002",
    qmspace: "\u2005",
    bullet: "•",
    lquote: "‘",
    rquote: "’",
    ldblquote: "“",
    rdblquote: "”",
    zwbo: "\u200b",
    zwnbo: "\u2060",
    zwnj: "\u200c",
    zwj: "\u200d",
  }),
);

/** The control words that choose the whole document's code page. */
export const DOCUMENT_CODE_PAGES: ReadonlyMap<string, number> = new Map(
  Object.entries({ ansi: 1252, mac: 10000, pc: 437, pca: 850 }),
);

/** By `\fcharset`. A font with any other is in the document's code page. */
export const CHARSET_CODE_PAGES: Readonly<Record<number, number>> = {
  0: 1252,
  77: 10000,
  78: 10001,
  79: 10003,
  80: 10008,
  81: 10002,
  85: 10006,
  86: 10081,
  88: 10029,
  89: 10007,
  128: 932,
  129: 949,
  130: 1361,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  163: 1258,
  177: 1255,
  178: 1256,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
  254: 437,
  255: 850,
};

const ENCODINGS: Readonly<Record<number, string>> = {
  708: "iso-8859-6",
  10000: "macintosh",
  10001: "cp932",
  10002: "cp950",
  10003: "cp949",
  10006: "macgreek",
  10007: "maccyrillic",
  10008: "cp936",
  10029: "maccenteuro",
  10081: "macturkish",
  65001: "utf-8",
};

export function encodingOf(codePage: number): string {
  return ENCODINGS[codePage] ?? `cp${codePage}`;
}

/** Each row gives the characters of consecutive codes, from its key on. */
function glyphTable(rows: Record<number, string>): ReadonlyMap<number, string> {
  return new Map(
    Object.entries(rows).flatMap(([first, row]) =>
      [...row].map((glyph, index) => [Number(first) + index, glyph]),
    ),
  );
}

const SYMBOL = glyphTable({
  0x20: " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_",
  0x61: "αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~",
  0xa0: "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…",
  0xc4: "⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑",
});

const WINGDINGS = glyphTable({
  0x20: " ",
  0x22: "✂",
  0x28: "☎✆✉",
  0x4a: "☺",
  0x4c: "☹",
  0x6c: "●❍■□□❑❒♦♦◆❖",
  0x78: "☒",
  0x9e: "·•▪○",
  0xa7: "▪□",
  0xab: "★",
  0xd8: "➢",
  0xdf: "←→↑↓",
  0xe7: "←➔",
  0xf0: "→",
  0xfb: "✗✓☒☑",
});

/** Symbol fonts put pictures at the codes of letters, or at the same codes plus this in Unicode's private area. */
const PRIVATE_AREA = 0xf000;

/** What `text` in a symbol font shows, in Unicode. A picture with no counterpart becomes a bullet. */
export function fromSymbolFont(text: string, fontName: string): string {
  const table = /^symbol/i.test(fontName)
    ? SYMBOL
    : /^wingdings(-regular)?$/i.test(fontName)
      ? WINGDINGS
      : undefined;
  return text.replace(
    /[!-\xff\uf020-\uf0ff]/g,
    (code) => table?.get(code.charCodeAt(0) % PRIVATE_AREA) ?? "•",
  );
}

/** Bullets that text fonts lack, and the nearest that they have. Private codes are Wingdings' and OpenSymbol's. */
const PLAINER_BULLETS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "•": "●∙",
    "–": "⁃−",
    "▪": "\uf0a7",
    "○": "❍\ue009",
    "□": "❑❒❏☐\ue00b",
    "♦": "◆❖★",
    "►": "➢➤▸‣",
    "→": "➔",
    "√": "✓✔☑",
    "×": "✗☒",
  }).flatMap(([plain, fancy]) => [...fancy].map((bullet) => [bullet, plain])),
);

export function plainerBullet(marker: string): string {
  return PLAINER_BULLETS.get(marker) ?? marker.replace(/\p{Co}/gu, "•");
}
