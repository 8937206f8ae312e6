import { z } from "zod";
import { TAG_NAME } from "../../stdlib/index.js";
import { mergeScripts, readerScripts, script } from "../template/script-schemas.js";
import {
  border,
  choices,
  color,
  font,
  format,
  length,
  paperSize,
  sides,
  text,
  width,
} from "./value-schemas.js";

const name = z.string().regex(/^[^.[\]#]+$/, "A name cannot be empty or hold a dot, a bracket or #.");

const flag = z.boolean();

/** What a page, a pane or a group passes down to all that it holds. */
const inherited = {
  font,
  align: z.enum(["left", "center", "right", "justify"]),
  lineSpacing: z.number().min(0.5).max(10),
};

const anyObject = {
  ...inherited,
  visible: flag,
  merge: mergeScripts,
  x: length,
  y: length,
  width,
  height: length,
  padding: sides,
  border,
  fill: color,
  radius: length,
  spaceBefore: length,
  place: z.enum(["left", "center", "right"]),
  valign: z.enum(["baseline", "top", "middle", "bottom"]),
  keepTogether: flag,
  keepWithNext: flag,
  breakBefore: flag,
  heading: flag.describe("Shown again above the rows that follow it, after each page break."),
  showOn: z
    .enum(["all", "first", "rest", "last", "notLast"])
    .describe("In a header or footer: which pages have it."),
};

const container = { ...anyObject, layout: z.enum(["column", "row"]), gap: length };

const pane = {
  ...container,
  repeat: flag,
  optional: flag,
  atLeast: z.int().min(0).max(10_000),
  stripe: color,
  data: z.string(),
};

export const INPUT_KINDS = [
  "text",
  "multiline",
  "password",
  "hidden",
  "checkbox",
  "radio",
  "dropdown",
  "list",
  "button",
  "signature",
] as const;
export type InputKind = (typeof INPUT_KINDS)[number];

const field = {
  ...anyObject,
  data: z.string().describe("The dotted path of its data item, where that is not its name."),
  value: text,
  caption: text,
  format,
  global: flag,
  rich: flag,
  input: z.enum(INPUT_KINDS),
  readonly: flag,
  required: flag,
  tooltip: text,
  tabOrder: z.int(),
  maxLength: z.int().min(1),
  comb: flag,
  choice: text,
  choices,
  editable: flag,
  multiSelect: flag,
  url: z.string(),
  submitAs: z.enum(["html", "fdf", "xfdf"]),
  reader: readerScripts,
};

const label = { ...anyObject, text, link: z.string() };

const image = { ...anyObject, file: z.string() };

const tagName = z
  .string()
  .regex(TAG_NAME, "A tag is named like an XML element, perhaps after a /, in at most 48 characters.");

const flow = {
  ...anyObject,
  data: z.string().describe("The dotted path of its data element, where that is not its name."),
  stream: z.string().describe("The stream to walk in place of a data element."),
  gap: length,
  tags: z.record(tagName, script).describe("What to run at the start (name) and end (/name) of an element."),
};

const page = {
  ...inherited,
  visible: flag,
  merge: mergeScripts,
  optional: flag,
  gap: length,
  size: paperSize,
  orientation: z.enum(["portrait", "landscape"]),
  margin: sides,
};

type Shape = Record<string, z.ZodType>;
type Optional<Keys extends Shape> = { readonly [Key in keyof Keys]?: z.output<Keys[Key]> };

/** Every key that an object of any kind may have, as its value is after parsing. */
export type Settings = Optional<
  typeof pane & typeof field & typeof label & typeof image & typeof flow & typeof page
>;

export const OBJECT_KINDS = ["pane", "group", "field", "label", "image", "flow"] as const;

export type ObjectEntry = Settings & {
  readonly [Kind in "page" | (typeof OBJECT_KINDS)[number]]?: string;
} & {
  readonly [Region in "header" | "children" | "footer"]?: readonly ObjectEntry[];
};

function entry(kind: string, keys: Shape): z.ZodType<ObjectEntry> {
  const optional = Object.entries(keys).map(([key, schema]) => [key, schema.optional()] as const);
  return z.strictObject({ [kind]: name, ...Object.fromEntries(optional) }).meta({ id: kind });
}

const children: z.ZodType<ObjectEntry[]> = z.array(z.lazy(() => object)).meta({ id: "children" });

const object = z.union(
  [
    entry("pane", { ...pane, children }),
    entry("group", { ...container, children }),
    entry("field", field),
    entry("label", label),
    entry("image", image),
    entry("flow", flow),
  ],
  { error: `An object needs one of these keys, with its name: ${OBJECT_KINDS.join(", ")}.` },
);

/** The keys that a template with pages has at its top. */
export const pagesKeys = {
  pages: z
    .array(entry("page", { ...page, header: children, children, footer: children }))
    .min(1)
    .optional()
    .describe("The pages to lay out."),
  font: font.optional(),
};
