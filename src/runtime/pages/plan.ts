import { createForm, createPage, type Field, type Form, scriptsOf } from "../../model/index.js";
import { blankPdf } from "../../pdf/index.js";
import type { DesignPlan } from "../document/design.js";
import type { TemplateSource } from "../template/template-source.js";
import { checkSpecs } from "./check-specs.js";
import { buildFields, visibleInputs } from "./form-builder.js";
import { bareField, initialValue, NOWHERE } from "./inputs.js";
import { describeDesign } from "./mirror.js";
import { PagesDraft } from "./pages-draft.js";
import type { PagesTemplate } from "./pages-template.js";
import { RichSources } from "./rich-sources.js";
import { SpecIndex, takesData, walksData } from "./spec-index.js";
import { readSpecs, sampleName, type Spec } from "./spec.js";
import { Styles } from "./styles.js";
import { Tree } from "./tree.js";

const DEFAULT_LANGUAGE = "en";

/** The design of a template that lays out `pages`. */
export function planPages(source: TemplateSource): DesignPlan {
  const { name, data, assets, limits, file } = source;
  const specs = readSpecs(source);
  checkSpecs(specs, source);
  for (const spec of specs) source.at(spec.keyPath, () => initialValue(spec));

  const styles = new Styles(assets);
  const sample = sampleForm(specs, styles);
  const dataNames = specs
    .filter((spec) => takesData(spec) || walksData(spec))
    .map((spec) => spec.settings.data ?? spec.name);
  const formatted = new Map<Spec, Field>(
    specs
      .filter(({ settings }) => settings.format)
      .map((spec) => [spec, bareField(sampleName(spec), { format: spec.settings.format })]),
  );
  return {
    root: describeDesign(new Tree(specs, Infinity).root),
    sample,
    repeats: true,
    dataNames,
    needsBootstrap: specs.some(({ settings }) => settings.url !== undefined),
    dialects: specs.some(({ kind }) => kind === "flow") ? ["ald"] : [],
    diagnostics: [],
    build(reader) {
      const pdf = blankPdf();
      const emptyForm = { ...pdf.form, language: data.language ?? DEFAULT_LANGUAGE };
      const template: PagesTemplate = {
        name,
        title: data.title ?? name.replaceAll("[", "[["),
        specs,
        index: new SpecIndex(),
        dataNames,
        needsSecondPass: specs.some(
          ({ name, settings }) => settings.global || settings.atLeast || name.startsWith("$"),
        ),
        styles,
        rich: new RichSources({ families: Object.keys(data.fonts ?? {}), maxDepth: limits.rtfDepth }),
        assets,
        limits,
        reader,
        emptyForm,
        positionOf: (spec) => file.positionOf(spec.keyPath),
        formattedField: (spec) => formatted.get(spec) ?? bareField(spec.name, {}),
      };
      const formats = [...formatted.values()].flatMap(({ actions }) => scriptsOf(actions.format));
      return Promise.resolve({
        pdf,
        form: reader ? { ...emptyForm, documentScripts: reader.addTo(sample).documentScripts } : emptyForm,
        fieldScripts: [...formats, ...(reader?.handlers ?? [])],
        createDraft: (context) => new PagesDraft(template, context),
      });
    },
  };
}

/** Every input once, even those that start invisible, since a merge script may show them. */
function sampleForm(specs: readonly [Spec, ...Spec[]], styles: Styles): Form {
  const { root } = new Tree(specs, Infinity);
  for (const node of root.flatten()) node.settings = { ...node.settings, visible: true };
  const place = [{ page: 0, rect: NOWHERE, caption: undefined }];
  const contents = { fill: (text: string) => text, valueOf: () => "" };
  const { fields } = buildFields(visibleInputs(root.children), () => place, {
    contents,
    styles,
    handlers: [],
    formName: "",
    documentNumber: "",
  });
  return createForm({ fields, pages: [createPage()] });
}
