import {
  type Action,
  didYouMean,
  fail,
  type Form,
  scriptAction,
  warningDiagnostic,
} from "../../../model/index.js";
import type { ActionData } from "../../../stdlib/index.js";
import type { Resolver } from "./resolver.js";

/** An address often comes from data, which must not get to run code or open the recipient's files. */
const UNSAFE_SCHEME = /^(javascript|vbscript|data|file):/i;

function checkedAddress(address: string): string {
  if (!UNSAFE_SCHEME.test(address.replace(/[\s\p{Cc}]/gu, ""))) return address.trim();
  return fail("unsafe-link", `A PDF may not lead to ${JSON.stringify(address)}.`, {
    hint: "Use a web, mail or telephone address. For code, use a JavaScript action.",
  });
}

export function toAction(data: ActionData, resolver: Resolver): Action {
  return resolver.at(data.site, () => translate(data, resolver));
}

function translate(data: ActionData, resolver: Resolver): Action {
  const selection = (group: string): { names: string[] } | undefined =>
    group ? { names: [group] } : undefined;
  switch (data.type) {
    case "script":
      return scriptAction(resolver.compile(data.code, "action", data.site));
    case "show":
      return { type: "hide", fields: [data.field], hide: !data.isShown };
    case "layer":
      return { type: "layers", changes: [{ layer: data.layer, state: data.isShown ? "on" : "off" }] };
    case "menu":
      return { type: "named", name: data.command };
    case "reset":
      return { type: "reset", fields: selection(data.group) };
    case "submit":
      return { type: "submit", url: checkedAddress(data.url), format: "fdf", fields: selection(data.group) };
    case "goto": {
      const { file, bookmark, newWindow } = data;
      if (!file) return { type: "goto", destination: bookmark };
      return { type: "gotoFile", file, destination: bookmark || { page: 0 }, newWindow };
    }
    case "uri":
      return { type: "uri", uri: checkedAddress(data.uri) };
    case "view3d":
      return { type: "view3d", media: data.media, view: data.view };
    case "mediaCommand":
      return { type: "mediaCommand", media: data.media, command: data.command };
  }
}

function withParents(name: string): string[] {
  return name.split(".").map((_, depth, parts) => parts.slice(0, depth + 1).join("."));
}

/** Checks that what actions name is in the finished form. */
export function checkTargets(actions: readonly ActionData[], form: Form, resolver: Resolver): void {
  const groups = new Set(form.fields.flatMap(({ name }) => withParents(name)));
  const layers = form.layers.map(({ name }) => name);
  const media = form.pages.flatMap((page) => page.media);

  for (const data of actions) {
    const refuse = (noun: string, name: string, known: readonly string[], advice: string): never =>
      fail("unknown-target", `An action names the ${noun} "${name}", which the document does not have.`, {
        ...resolver.positionOf(data.site),
        hint: didYouMean(name, known) ?? advice,
      });
    if (data.type === "layer" && !layers.includes(data.layer))
      refuse("layer", data.layer, layers, "Make it with template.content.createPDFLayer.");
    if ("media" in data) {
      const wantsModel = data.type === "view3d";
      const known = media.filter(({ kind }) => (kind === "model") === wantsModel).map(({ name }) => name);
      if (!known.includes(data.media))
        refuse(
          wantsModel ? "model" : "video or sound",
          data.media,
          known,
          "Place it with formatting.addMedia.",
        );
    }
    // One record may well lack the fields that another has, so this is no error.
    const group = "field" in data ? data.field : "group" in data ? data.group : "";
    if (group === "" || groups.has(group)) continue;
    const message = `An action names "${group}", which is neither a field nor a group of fields.`;
    resolver.warn(
      warningDiagnostic("unknown-field", message, { hint: didYouMean(group, groups) }),
      data.site,
    );
  }
}
