import type { QuickJSContext, QuickJSHandle } from "quickjs-emscripten-core";
import type { Thrown } from "./protocol.js";
import type { ZoneOffset } from "./time-zone.js";
import { type Snapshot, WasmInstance } from "./wasm-instance.js";

/** More than this overflows the host's own stack first. */
const GUEST_STACK_BYTES = 256 * 1024;

/** Whoever is using an engine at the moment. */
export interface Tenant {
  now(): number;
  zoneOffset: ZoneOffset;
  random(): number;
  /** Answers a request from the guest. Both are JSON text. */
  answer(request: string): string;
  /** Asked every so often while the guest runs. */
  shouldStop(): boolean;
  onHeapFull(): void;
  /** The engine was unwound from outside, by a host stack overflow for one, and cannot go on. */
  onCrash(error: unknown): void;
}

const VACANT: Tenant = {
  now: () => 0,
  zoneOffset: () => 0,
  random: () => 0,
  answer: () => "{}",
  shouldStop: () => false,
  onHeapFull: () => undefined,
  onCrash: () => undefined,
};

export type Outcome = { readonly reply: string } | { readonly uncaught: Thrown };

/**
 * One QuickJS context in its own WebAssembly instance. Every engine is set up by the same steps and makes no
 * lasting handle afterwards, so its few handles stay valid under a snapshot taken from any other.
 */
export class Engine {
  private readonly context: QuickJSContext;
  private readonly bridge: QuickJSHandle;
  /** The engine before any library was loaded. */
  readonly blank: Snapshot;

  private constructor(
    private readonly wasm: WasmInstance,
    private readonly seat: { tenant: Tenant; hostIsAllocating: boolean },
  ) {
    const runtime = wasm.quickjs.newRuntime();
    runtime.setMaxStackSize(GUEST_STACK_BYTES);
    runtime.setInterruptHandler(() => seat.tenant.shouldStop());
    const context = (this.context = runtime.newContext());
    // The handle is made on first use, which must not come after a snapshot.
    void context.global;

    this.bridge = context.newObject();
    const define = (name: string, native: Parameters<QuickJSContext["newFunction"]>[1]): void => {
      context.setProp(this.bridge, name, context.newFunction(name, native));
    };
    define("callHost", (request) => this.newString(seat.tenant.answer(context.getString(request))));
    define("evaluate", (request) => {
      const [source, file] = JSON.parse(context.getString(request)) as [string, string];
      try {
        return this.evaluate(source, file);
      } catch (error) {
        seat.tenant.onCrash(error);
        throw error;
      }
    });
    define("random", () => context.newNumber(seat.tenant.random()));
    this.blank = wasm.snapshot();
  }

  static async create(heapBytes: number): Promise<Engine> {
    const seat = { tenant: VACANT, hostIsAllocating: false };
    const wasm = await WasmInstance.create(heapBytes, {
      now: () => seat.tenant.now(),
      zoneOffset: (time) => seat.tenant.zoneOffset(time),
      onHeapFull() {
        seat.tenant.onHeapFull();
        // The bindings would take a failed allocation for address 0, and write the text there.
        if (seat.hostIsAllocating) throw new RangeError("The sandbox's heap is full.");
      },
    });
    return new Engine(wasm, seat);
  }

  admit(tenant: Tenant = VACANT): void {
    this.seat.tenant = tenant;
  }

  snapshot(): Snapshot {
    return this.wasm.snapshot();
  }

  restore(snapshot: Snapshot): void {
    this.seat.hostIsAllocating = false;
    this.wasm.restore(snapshot);
  }

  /** Runs one of our own bundles, which alone get to see the bridge. */
  install(source: string, file: string): Outcome {
    const loaded = this.evaluate(`(function (__bridge) {${source}\nreturn "{}";})`, file);
    if (loaded.error) return this.uncaught(loaded.error);
    return loaded.value.consume((bundle) => this.invoke(bundle, this.bridge));
  }

  /** Hands a request to the guest's `dispatch`. */
  dispatch(request: string): Outcome {
    return this.context
      .getProp(this.bridge, "dispatch")
      .consume((dispatch) => this.newString(request).consume((text) => this.invoke(dispatch, text)));
  }

  hasPromiseJobs(): boolean {
    return this.context.runtime.hasPendingJob();
  }

  runPromiseJob(): void {
    this.context.runtime.executePendingJobs(1).dispose();
  }

  private invoke(callee: QuickJSHandle, argument: QuickJSHandle): Outcome {
    const result = this.context.callFunction(callee, this.context.undefined, argument);
    if (result.error) return this.uncaught(result.error);
    return { reply: result.value.consume((reply) => this.context.getString(reply)) };
  }

  private uncaught(error: QuickJSHandle): Outcome {
    const read = (key: string): string =>
      this.context.getProp(error, key).consume((value) => this.context.getString(value));
    const uncaught = { name: read("name"), message: read("message"), stack: read("stack") };
    error.dispose();
    return { uncaught };
  }

  private evaluate(source: string, file: string): ReturnType<QuickJSContext["evalCode"]> {
    // Parsing allocates too, and may fail as any script may; only the copy of the text must not.
    this.newString(source).dispose();
    return this.context.evalCode(source, file, { type: "global" });
  }

  private newString(text: string): QuickJSHandle {
    this.seat.hostIsAllocating = true;
    try {
      return this.context.newString(text);
    } finally {
      this.seat.hostIsAllocating = false;
    }
  }
}
