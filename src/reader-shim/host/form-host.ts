import { createField, createWidget, type Page, type Widget, withFields } from "../../model/index.js";
import type { FormHost } from "../protocol.js";
import type { FormStore } from "./form-store.js";

const PAGE_TRIGGERS = ["pageOpen", "pageClose", "pageVisible", "pageInvisible"] as const;

const hasPageActions = ({ actions }: Widget): boolean => PAGE_TRIGGERS.some((trigger) => actions[trigger]);

/** Answers the guest from whichever store `owner` holds at the time. */
export function formHost(owner: { readonly store: FormStore }): FormHost {
  return {
    fieldsAt: (name) => owner.store.fieldsAt(name).map((field) => owner.store.recordOf(field)),
    fieldNames: () => owner.store.index.names,
    widgets(name) {
      const { store } = owner;
      const widgets = store.field(name)?.widgets ?? [];
      return widgets.map(({ rawEntries, actions, ...rest }) => ({
        ...rest,
        actions: store.scripts.toRecords(actions),
      }));
    },
    widgetsWithPageActions: (page) =>
      owner.store.form.fields.flatMap(({ name, widgets }) =>
        widgets.flatMap((widget, index): [string, number][] =>
          widget.page === page && hasPageActions(widget) ? [[name, index]] : [],
        ),
      ),
    applyChanges: (changes) => owner.store.apply(changes),

    addWidget(identity, widget) {
      const { store } = owner;
      const field = store.field(identity.name) ?? createField(identity);
      store.replace(
        withFields(store.form, [{ ...field, widgets: [...field.widgets, createWidget(widget)] }]),
      );
    },
    removeFields(names) {
      const doomed = new Set(names);
      owner.store.edit({ fields: owner.store.form.fields.filter(({ name }) => !doomed.has(name)) });
    },
    setCalculationOrder: (calculationOrder) => owner.store.edit({ calculationOrder }),

    document() {
      const { form, scripts } = owner.store;
      const { layers, destinations, info, pages } = form;
      return {
        layers,
        destinations,
        info,
        pageCount: pages.length,
        actions: scripts.toRecords(form.actions),
      };
    },
    editDocument: (patch) => owner.store.replace(owner.store.patched(owner.store.form, patch)),
    page(number) {
      const { mediaBox, cropBox, rotation, label, actions } = owner.store.form.pages[number] as Page;
      return { mediaBox, cropBox, rotation, label, actions: owner.store.scripts.toRecords(actions) };
    },
    editPage(number, patch) {
      const { store } = owner;
      store.edit({
        pages: store.form.pages.map((page, at) => (at === number ? store.patched(page, patch) : page)),
      });
    },

    scriptSource: (script) => owner.store.scripts.at(script)?.source ?? "",
    addScript: (source) => owner.store.scripts.numberOf({ source }),
    setDocumentScript(name, number) {
      const { store } = owner;
      const script = number === null ? undefined : store.scripts.at(number);
      const others = store.form.documentScripts.filter((other) => other.name !== name);
      const all = script ? [...others, { name, script }] : others;
      store.edit({ documentScripts: all.sort((a, b) => (a.name < b.name ? -1 : 1)) });
    },
  };
}
