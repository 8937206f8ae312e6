import { types } from "node:util";
import { type DataNode, fail } from "../../model/index.js";
import { type DataLimits, limitError, withDefaultLimits } from "./options.js";
import { DataRecord, faultyRecord, ROOT_NAME, unwrapDocuments } from "./record.js";

/** Turns a host's object into a record, much as if it had been written as JSON and read back. */
export function recordOf(object: unknown, limits?: Partial<DataLimits>): DataRecord {
  if (object instanceof DataRecord) return object;
  try {
    const whole = isList(object)
      ? undefined
      : new TreeMaker(withDefaultLimits(limits)).node(ROOT_NAME, object);
    const [root, ...others] = whole?.children ? unwrapDocuments(whole) : [];
    if (root && others.length === 0) return new DataRecord({ root });
    return fail("invalid-record", "A record must be one object, whose keys are the names of fields.", {
      hint: "Pass an array or another iterable with one object for each document.",
    });
  } catch (error) {
    return faultyRecord(error);
  }
}

function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || types.isSet(value);
}

function hasToJson(value: object): value is { toJSON(): unknown } {
  return "toJSON" in value && typeof value.toJSON === "function";
}

class TreeMaker {
  private readonly ancestors: object[] = [];
  private readonly path: string[] = [];
  private size = 0;

  constructor(private readonly limits: DataLimits) {}

  node(name: string, value: unknown): DataNode {
    const node = typeof value === "object" && value ? this.objectNode(name, value) : this.leaf(name, value);
    this.size += name.length + node.value.length + 1;
    if (this.size > this.limits.recordSize) throw limitError("recordSize", this.limits);
    return node;
  }

  private leaf(name: string, value: unknown): DataNode {
    switch (typeof value) {
      case "string":
      case "boolean":
        return { name, value: String(value) };
      case "number":
        if (!Number.isFinite(value)) this.refuse(name, String(value));
        return { name, value: String(value), numeric: true };
      case "bigint":
        return { name, value: String(value), numeric: true };
      default:
        return value == null ? { name, value: "" } : this.refuse(name, `a ${typeof value}`);
    }
  }

  private objectNode(name: string, value: object): DataNode {
    if (types.isDate(value) && Number.isNaN(value.getTime())) this.refuse(name, "an invalid Date");
    if (ArrayBuffer.isView(value) || types.isAnyArrayBuffer(value)) this.refuse(name, "binary data");
    if (types.isPromise(value)) this.refuse(name, "a promise");
    if (types.isBoxedPrimitive(value)) return this.leaf(name, value.valueOf());
    if (this.ancestors.includes(value)) this.refuse(name, "an object that holds itself");
    if (this.ancestors.length >= this.limits.recordDepth) throw limitError("recordDepth", this.limits);

    const plain = hasToJson(value) ? value.toJSON() : value;
    if (typeof plain !== "object" || !plain) return this.leaf(name, plain);
    this.ancestors.push(value);
    this.path.push(name);
    const children = this.childrenOf(name, plain);
    this.ancestors.pop();
    this.path.pop();
    return { name, value: "", children };
  }

  private childrenOf(name: string, value: object): DataNode[] {
    const entries = isList(value) ? [[name, value]] : types.isMap(value) ? value : Object.entries(value);
    const children: DataNode[] = [];
    for (const [key, member] of entries as Iterable<[unknown, unknown]>) {
      if (member === undefined) continue;
      if (typeof member !== "object" || !isList(member)) children.push(this.node(String(key), member));
      else for (const item of member) children.push(this.node(String(key), item));
    }
    return children;
  }

  private refuse(name: string, what: string): never {
    const place = this.path.length ? `"${[...this.path.slice(1), name].join(".")}"` : "The record";
    return fail("invalid-record", `${place} is ${what}, which cannot be merged.`, {
      hint: "A record may hold text, finite numbers, booleans, dates, null, arrays and objects.",
    });
  }
}
