import type { Thrown } from "./protocol.js";
import { type Borrowed, type Handle, QuickJS } from "./quickjs.js";
import type { Snapshot } from "./snapshot.js";
import { type WasmHooks, WasmInstance } from "./wasm-instance.js";

/** More than this overflows the host's own stack first. */
const GUEST_STACK_BYTES = 256 * 1024;

/** Whoever is using an engine at the moment. */
export interface Tenant extends WasmHooks {
  random(): number;
  /** Answers a request from the guest. Both are JSON text. */
  answer(request: string): string;
  /** Asked every so often while a script's own code runs, which can then stop in good order. */
  shouldStop(): boolean;
}

const VACANT: Tenant = {
  now: () => 0,
  zoneOffset: () => 0,
  random: () => 0,
  answer: () => "{}",
  shouldStop: () => false,
  onHeapFull: () => undefined,
  onFuelSpent: () => undefined,
};

export type Outcome = { readonly reply: string } | { readonly uncaught: Thrown };

/**
 * One QuickJS context in its own WebAssembly instance. Every engine is set up by the same steps and makes no
 * lasting handle afterwards, so its few handles stay valid under a snapshot taken from any other.
 */
export class Engine {
  private readonly quickjs: QuickJS;
  private readonly bridge: Handle;
  /** The engine before any library was loaded. */
  readonly blank: Snapshot;

  private constructor(
    private readonly wasm: WasmInstance,
    private readonly seat: { tenant: Tenant },
  ) {
    const quickjs = (this.quickjs = new QuickJS(wasm, GUEST_STACK_BYTES, () => seat.tenant.shouldStop()));
    const bridge = (this.bridge = quickjs.newObject());
    quickjs.defineMethod(bridge, "callHost", (request) => ({
      value: quickjs.newString(seat.tenant.answer(quickjs.stringOf(request))),
    }));
    quickjs.defineMethod(bridge, "evaluate", (request) =>
      quickjs.evaluate(...(JSON.parse(quickjs.stringOf(request)) as [source: string, file: string])),
    );
    quickjs.defineMethod(bridge, "random", () => ({ value: quickjs.newNumber(seat.tenant.random()) }));
    this.blank = wasm.snapshot();
  }

  static async create(heapBytes: number): Promise<Engine> {
    const seat = { tenant: VACANT };
    const wasm = await WasmInstance.create(heapBytes, {
      now: () => seat.tenant.now(),
      zoneOffset: (time) => seat.tenant.zoneOffset(time),
      onHeapFull: () => seat.tenant.onHeapFull(),
      onFuelSpent: () => seat.tenant.onFuelSpent(),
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
    this.wasm.restore(snapshot);
  }

  /** Runs one of our own bundles, which alone get to see the bridge. */
  install(source: string, file: string): Outcome {
    const loaded = this.quickjs.evaluate(`(function (__bridge) {${source}\nreturn "{}";})`, file);
    if ("error" in loaded) return this.uncaught(loaded.error);
    return this.quickjs.consume(loaded.value, (bundle) => this.invoke(bundle, this.bridge));
  }

  /** Hands a request to the guest's `dispatch`. */
  dispatch(request: string): Outcome {
    const { quickjs } = this;
    return quickjs.consume(quickjs.get(this.bridge, "dispatch"), (dispatch) =>
      quickjs.consume(quickjs.newString(request), (text) => this.invoke(dispatch, text)),
    );
  }

  hasPromiseJobs(): boolean {
    return this.quickjs.hasPromiseJobs();
  }

  runPromiseJob(): void {
    this.quickjs.runPromiseJob();
  }

  private invoke(callee: Borrowed, argument: Borrowed): Outcome {
    const result = this.quickjs.call(callee, argument);
    return "error" in result ? this.uncaught(result.error) : { reply: this.takeString(result.value) };
  }

  private uncaught(thrown: Handle): Outcome {
    return this.quickjs.consume(thrown, (error) => {
      const read = (key: string): string => this.takeString(this.quickjs.get(error, key));
      return { uncaught: { name: read("name"), message: read("message"), stack: read("stack") } };
    });
  }

  private takeString(handle: Handle): string {
    return this.quickjs.consume(handle, (value) => this.quickjs.stringOf(value));
  }
}
