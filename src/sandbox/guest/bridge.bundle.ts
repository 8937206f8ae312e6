import { type Reply, type Thrown, withoutTrailingUndefined } from "../protocol.js";
import { bridge } from "./bridge.js";

// Taken now, because scripts may replace them.
const { parse, stringify } = JSON;
const { callHost, evaluate, random } = bridge;

/** Old libraries give every array a `toJSON`, which would garble our messages. */
function encode(message: unknown): string {
  const hook = Object.getOwnPropertyDescriptor(Array.prototype, "toJSON");
  if (!hook) return stringify(message);
  Reflect.deleteProperty(Array.prototype, "toJSON");
  try {
    return stringify(message);
  } finally {
    Object.defineProperty(Array.prototype, "toJSON", hook);
  }
}

function describe(thrown: unknown): Thrown {
  try {
    if (thrown instanceof Error) {
      const { name, message, stack = "", diagnostic } = thrown as Error & { diagnostic?: Partial<Thrown> };
      const [code, hint] = [diagnostic?.code, diagnostic?.hint].map((text) => text && String(text));
      return { name: String(name), message: String(message), stack: String(stack), code, hint };
    }
    return {
      name: "",
      message: typeof thrown === "string" ? thrown : `${stringify(thrown)}`,
      stack: "",
    };
  } catch {
    return { name: "", message: "The script threw a value that cannot be shown.", stack: "" };
  }
}

bridge.exposed = Object.create(null) as typeof bridge.exposed;
bridge.describe = describe;
bridge.runScript = (source, file) => evaluate(encode([source, file]));

bridge.request = (name, args) => {
  const { value, thrown } = parse(callHost(encode([name, ...withoutTrailingUndefined(args)]))) as Reply;
  if (!thrown) return value;
  throw Object.defineProperty(new Error(thrown.message), "diagnostic", { value: thrown });
};

bridge.dispatch = (request) => {
  try {
    const call = parse(request) as [string, ...unknown[]];
    const exposed = bridge.exposed[call[0]];
    if (!exposed) throw new Error(`The guest has no function named ${call[0]}.`);
    return encode({ value: exposed(...call.slice(1)) } satisfies Reply);
  } catch (thrown) {
    return encode({ thrown: describe(thrown) } satisfies Reply);
  }
};

// The least that a sandbox with no other library can do.
Object.assign(bridge.exposed, { runScript: bridge.runScript, callHost: bridge.request });

Math.random = () => random();
