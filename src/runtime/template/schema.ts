import { z } from "zod";
import { pagesKeys } from "../pages/schema.js";
import { mergeScripts, readerScripts, script } from "./script-schemas.js";

/** The version of the template format. A change that old templates would not survive needs a new one. */
export const TEMPLATE_VERSION = 1;

const fontFamily = z.union([
  z.string(),
  z.strictObject({
    regular: z.string(),
    bold: z.string().optional(),
    italic: z.string().optional(),
    boldItalic: z.string().optional(),
  }),
]);

const texts = z.union([z.string(), z.array(z.string())]);

const mail = z.strictObject({
  to: texts.optional().describe("With this, every document is mailed. Without it, the rest are defaults."),
  cc: texts.optional(),
  bcc: texts.optional(),
  from: z.string().optional(),
  replyTo: z.string().optional(),
  subject: z.string().optional(),
  text: z.string().optional(),
  html: z.string().optional(),
  attach: texts.optional().describe("Files to attach beside the document."),
  attachDocument: z.boolean().optional().describe("False sends the mail without the document."),
  cidfolder: z.string().optional(),
  hold: z.union([z.boolean(), z.string()]).optional(),
});

const fieldEntry = z.strictObject({
  data: z.string().optional().describe("The dotted path of the data item that fills the field."),
  merge: mergeScripts.optional(),
  reader: readerScripts.optional(),
});

export const templateSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(TEMPLATE_VERSION, {
      error: ({ input }) =>
        typeof input === "number" && input > TEMPLATE_VERSION
          ? `Version ${input} needs a newer Fillwright. This one reads version ${TEMPLATE_VERSION}.`
          : `A template must start with \`version: ${TEMPLATE_VERSION}\`.`,
    }),
    name: z.string().min(1).optional().describe("Names the output. By default, the file's own name."),
    output: z.string().min(1).optional().describe("The pattern for output names."),
    variables: z
      .record(z.string().regex(/^\$?[A-Z]$/, "A variable's name is one capital letter."), z.string())
      .optional()
      .describe("Values for $A to $Z."),
    fonts: z.record(z.string(), fontFamily).optional().describe("Font files, by family name."),
    profile: z.string().optional().describe("An INI file to load as _profile."),
    merge: mergeScripts.optional(),
    reader: script.optional().describe("The script that travels inside the PDF."),
    mail: mail.optional(),
    pdf: z.string().optional().describe("The existing PDF to fill."),
    fields: z
      .record(z.string(), fieldEntry)
      .optional()
      .describe("Settings for the PDF's fields, by full name."),
    title: z.string().optional().describe("The documents' title, which may hold references."),
    language: z
      .string()
      .regex(/^[a-z]{2,3}(-[a-z\d]+)*$/i, "Give a language tag, such as en-GB.")
      .optional(),
    ...pagesKeys,
  })
  .meta({ title: "Fillwright template" });

export type TemplateData = z.infer<typeof templateSchema>;
export type MailSection = z.infer<typeof mail>;
