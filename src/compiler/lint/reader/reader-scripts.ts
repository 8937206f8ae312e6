import type { Program } from "acorn";
import type { Field, Form, Viewer } from "../../../model/index.js";
import { type HoistableCall, hoistableCalls } from "../../reader/set-action-calls.js";
import { cached } from "../analysis/cached.js";
import { AcrobatUses } from "./acrobat-uses.js";
import { argumentOf, type Call, calleeName, isFunction, keyOf, stringOf } from "../ast/shapes.js";
import { type Node, type Tree, treeOf } from "../ast/tree.js";
import { type Calculation, calculationsOf } from "./calculations.js";
import { embeddedText, scriptArgumentOf } from "./embedded.js";
import { FieldIndex } from "./field-index.js";
import { FieldUses, type Viewpoint } from "./field-uses.js";
import type { Reached } from "../analysis/reach.js";
import { ScriptSet } from "../analysis/script-set.js";
import type { Entry, LintScript, Site } from "../script.js";
import { isExact, tellsSomething } from "../analysis/texts.js";

export interface ReaderSetting {
  /** The form that the scripts are in, or are meant for. */
  readonly form?: Form;
  /** Whether a document may have more instances of a field than `form` has. */
  readonly repeats?: boolean;
  /** Whether a document may have fields and scripts of which `form` has no sign. */
  readonly isOpen?: boolean;
  /** Whether a merge script may make a field of that name. */
  readonly mayAddField?: (name: string) => boolean;
  /** The PDF, if the form itself is being checked and is not only what the scripts are checked against. */
  readonly file?: string;
  readonly viewers: readonly Viewer[];
  /** Names that are defined somewhere that the linter cannot see. */
  readonly globals?: readonly string[];
}

/** The scripts of one form, as a viewer will run them. */
export class ReaderScripts extends ScriptSet {
  readonly acrobat = new AcrobatUses(this);
  readonly fieldUses = new FieldUses(this);
  readonly fields: FieldIndex | undefined;
  readonly entries: Entry[] = [];
  private readonly hoisted = new Map<Tree, HoistableCall[]>();
  private polyfilled: ReadonlySet<string | undefined> | undefined;
  private calculated: ReadonlyMap<string, Calculation> | undefined;

  constructor(
    scripts: readonly LintScript[],
    readonly setting: ReaderSetting,
  ) {
    super();
    this.fields = setting.form && new FieldIndex(setting.form, setting.repeats);
    for (const script of scripts) this.addEntry(script);
    // The loop comes to the trees that it adds, too.
    for (const tree of this.allTrees()) this.addEmbedded(tree);
  }

  /** Whether the scripts go through our compiler, which adds `DO`. */
  get hasBootstrap(): boolean {
    return this.entries.some(({ script }) => script.isSource);
  }

  get calculations(): ReadonlyMap<string, Calculation> {
    return (this.calculated ??= calculationsOf(this));
  }

  /** Whether a script names that member as a polyfill does, in a call such as `defineProperty(owner, "name", ...)`. */
  isPolyfilled(name: string): boolean {
    this.polyfilled ??= new Set(
      this.everywhere("CallExpression").map((call) =>
        call.arguments.length > 2 ? stringOf(call.arguments[1]) : undefined,
      ),
    );
    return this.polyfilled.has(name);
  }

  /** The entries being checked that run on that trigger. */
  entriesFor(trigger: string): Entry[] {
    return this.entries.filter((entry) => entry.trigger === trigger && !entry.script.isContext);
  }

  /** The form's fields that the expression `node` may be. Empty if any of them is in doubt. */
  fieldsAt(node: Node, viewpoint?: Viewpoint): readonly Field[] {
    const names = this.acrobat.isEventMember(this.values.soleOrigin(node), "target")
      ? this.scriptsAt(node).map(({ site }) => site.field ?? "")
      : this.fieldUses.namesOf(node, viewpoint).map(({ text }) => text);
    const fields = names.map((name) => (tellsSomething(name) && this.fields?.find(name)) || []);
    return fields.some(({ length }) => length === 0) ? [] : [...new Set(fields.flat())];
  }

  /** Whether `node` is the value of the field whose script `entry` is, taken from the field and not the event. */
  isOwnValue({ node, frame }: Reached, { field }: Entry): boolean {
    if (node.type !== "MemberExpression" || !/^value(AsString)?$/.test(keyOf(node) ?? "")) return false;
    if (this.acrobat.isEventMember(this.values.soleOrigin(node.object, frame), "target")) return true;
    const names = this.fieldUses.namesOf(node.object, { frame, field });
    return names.length > 0 && names.every(({ text }) => text === field);
  }

  private addEntry(script: LintScript, installer?: Node): void {
    this.entries.push({ ...script.site, root: this.add(script).program, script, installer });
  }

  private addEmbedded(tree: Tree): void {
    for (const call of tree.all("CallExpression")) {
      const argument = scriptArgumentOf(call);
      const [outer] = this.scriptsAt(call);
      if (!argument || !outer) continue;
      const root = this.values.soleOrigin(argument);
      const embedded = embeddedText(argument, this.values);
      for (const site of this.sitesOf(call)) {
        if (isFunction(root)) this.entries.push({ ...site, root, script: outer, installer: call });
        if (!embedded) continue;
        const positionAt: LintScript["positionAt"] = (offset) => {
          const place = embedded.placeOf(offset);
          return (this.scriptsAt(place.literal)[0] ?? outer).positionAt(place.offset);
        };
        const host = this.scriptsAt(embedded.placeOf(0).literal)[0] ?? outer;
        const { label, frame, isContext } = host;
        const script = { text: embedded.text, site, label, frame, isContext, positionAt };
        this.addEntry({ ...script, isVerbatim: !outer.isSource || !this.isHoisted(call) }, call);
      }
    }
  }

  /** Whether the build takes this `setAction` call out, and writes its action into the PDF. */
  isHoisted(call: Call): boolean {
    const tree = treeOf(call);
    const [script] = this.scriptsAt(call);
    if (!this.fields || !script?.isSource || !["document", "file"].includes(script.site.kind)) return false;
    return cached(this.hoisted, tree, () => hoistableCalls(withoutModuleSyntax(tree.program))).some(
      (hoistable) => hoistable.call === call,
    );
  }

  private sitesOf(call: Call): Site[] {
    if (calleeName(call) === "addScript") return [{ kind: "document" }];
    if (calleeName(call) !== "setAction" || call.callee.type !== "MemberExpression")
      return [{ kind: "action" }];
    const spelled = String(this.values.constantOf(argumentOf(call, 0, "cTrigger")) ?? "").replace(/^On/, "");
    const trigger = spelled.charAt(0).toLowerCase() + spelled.slice(1);
    const fields = this.fieldUses.namesOf(call.callee.object).filter(isExact);
    if (fields.length === 0) return [{ kind: "action", trigger }];
    return fields.map(({ text }) => ({ kind: "action", trigger, field: text }));
  }
}

/** As the build sees it, once it has linked the script. */
function withoutModuleSyntax(program: Program): Program {
  const body = program.body.flatMap((statement): Program["body"] => {
    if (statement.type === "ExportNamedDeclaration")
      return statement.declaration ? [statement.declaration] : [];
    return /^(Import|Export)/.test(statement.type) ? [] : [statement];
  });
  return { ...program, body };
}
