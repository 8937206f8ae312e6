import type { Layer, LayerChange } from "../../../model/index.js";
import type { ActionRecord } from "../../protocol.js";
import { dispatch } from "../dispatch.js";
import { toText, ViewerEvent } from "../event.js";
import { constantMembers, combine, conform } from "../members.js";
import { documentRecord, editDocument, scriptActions } from "./document.js";

const OCG_CONSTANTS = { intents: { design: "Design", view: "View" }, states: { on: true, off: false } };

/** The OCG objects, by the layer's place in the document. */
const groups = new Map<number, { name: string; state: boolean }>();

function groupAt(index: number): { name: string; state: boolean } {
  const group = groups.get(index) ?? createGroup(index);
  groups.set(index, group);
  return group;
}

function createGroup(index: number): { name: string; state: boolean } {
  const layer = (): Layer => documentRecord().layers[index] as Layer;
  const edit = (patch: Partial<Layer>): void =>
    editDocument({ layers: documentRecord().layers.with(index, { ...layer(), ...patch }) });
  let [name, initState, intent] = [layer().name, layer().visible, ["View"]];
  let actions: ActionRecord[] | undefined;
  const group = {
    get name(): string {
      return name;
    },
    set name(value: unknown) {
      name = toText(value);
    },
    get initState(): boolean {
      return initState;
    },
    set initState(value: unknown) {
      initState = Boolean(value);
    },
    get locked(): boolean {
      return layer().locked === true;
    },
    set locked(value: unknown) {
      edit({ locked: Boolean(value) });
    },
    get state(): boolean {
      return layer().visible;
    },
    set state(value: unknown) {
      if (Boolean(value) === layer().visible) return;
      edit({ visible: Boolean(value) });
      dispatch(new ViewerEvent("Doc", "OCG", globalThis, name), actions);
    },
    getIntent: () => [...intent],
    setIntent: (names: unknown[]) => void (intent = names.map(toText)),
    setAction: (code: unknown) => void (actions = scriptActions(code)),
  };
  return conform("OCG", combine(group, constantMembers({ constants: OCG_CONSTANTS })));
}

const allGroups = (): { name: string; state: boolean }[] =>
  documentRecord().layers.map((_, index) => groupAt(index));

export function changeLayers(changes: readonly LayerChange[]): void {
  for (const { layer, state } of changes) {
    documentRecord().layers.forEach(({ name, visible }, index) => {
      if (name === layer) groupAt(index).state = state === "toggle" ? !visible : state === "on";
    });
  }
}

let order: unknown;

export const layerMembers = {
  /** In alphabetical order, and null when there are none. `Form` does not say which pages use a layer. */
  getOCGs(): object[] | null {
    const all = allGroups().sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)));
    return all.length > 0 ? all : null;
  },
  getOCGOrder: (): unknown => order ?? allGroups(),
  setOCGOrder: (given: unknown): void => void (order = given),
};
