// Everything that depends on the insides of the pinned QuickJS build is in this file.
import { readFile } from "node:fs/promises";
import type {
  EmscriptenModuleCallbacks,
  QuickJSEmscriptenModule,
  QuickJSFFI,
  QuickJSSyncVariant,
} from "@jitl/quickjs-ffi-types";
import { packagePath } from "../files/index.js";
import type { Snapshot } from "./snapshot.js";
import type { ZoneOffset } from "./time-zone.js";

/** Emscripten's minified names for the functions that we replace or call. */
const IMPORTS = {
  dateNow: "p",
  localTime: "m",
  growHeap: "k",
  environment: "e",
  environmentSize: "f",
} as const;
const EXPORTS = { setStackPointer: "Ma", getStackPointer: "Oa" } as const;

/** Memory is static data, then the C stack, then the heap, whose end `sbrk` keeps at this address. */
const HEAP_END_ADDRESS = 86_864;
const STACK_BYTES = 5 * 2 ** 20;

/** The place of `tm_gmtoff` in `struct tm`: all that QuickJS reads of it. */
const GMT_OFFSET_FIELD = 36;

/** About a millisecond of work. `scripts/engine/` says what burns it. */
const FUEL_UNITS = 200_000;

const PAGE_BYTES = 65_536;
const FEWEST_PAGES = 256;
const MOST_PAGES = 32_768;

/** The parts of the WebAssembly API that we use. Node's types do not declare it. */
declare const WebAssembly: {
  compile(bytes: Uint8Array): Promise<object>;
  Memory: new (pages: { initial: number; maximum: number }) => { readonly buffer: ArrayBuffer };
  Instance: new (module: object, imports: object) => { readonly exports: WasmExports };
};

interface WasmExports {
  [EXPORTS.getStackPointer](): number;
  [EXPORTS.setStackPointer](address: number): void;
}

/** What the engine asks of the world around it. */
export interface WasmHooks {
  now(): number;
  zoneOffset: ZoneOffset;
  /** An allocation is about to fail. */
  onHeapFull(): void;
  /** Called every so often, whatever the engine is doing. Throwing unwinds it. */
  onFuelSpent(): void;
}

let compiled: Promise<object> | undefined;

export class WasmInstance {
  private readonly stackTop: number;

  private constructor(
    readonly ffi: QuickJSFFI,
    private readonly glue: QuickJSEmscriptenModule,
    private readonly exports: WasmExports,
    private readonly memory: Buffer,
    private readonly allocations: { mayFail: boolean },
  ) {
    this.stackTop = exports[EXPORTS.getStackPointer]();
  }

  /** QuickJS's own memory limit does not hold, so the instance gets a memory that cannot grow. */
  static async create(heapBytes: number, hooks: WasmHooks): Promise<WasmInstance> {
    compiled ??= readFile(packagePath("dist/engine/quickjs.wasm")).then((bytes) =>
      WebAssembly.compile(bytes),
    );
    const variant = (await import("@jitl/quickjs-wasmfile-release-sync"))
      .default as unknown as QuickJSSyncVariant;
    const [module, FFI, loadGlue] = await Promise.all([
      compiled,
      variant.importFFI(),
      variant.importModuleLoader() as Promise<(options: object) => Promise<QuickJSEmscriptenModule>>,
    ]);

    const wantedPages = Math.ceil((heapBytes + STACK_BYTES) / PAGE_BYTES);
    const pages = Math.min(Math.max(wantedPages, FEWEST_PAGES), MOST_PAGES);
    const wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const memory = Buffer.from(wasmMemory.buffer);
    const allocations = { mayFail: true };

    let exports!: WasmExports;
    const instantiateWasm = (imports: { a: object }, done: (instance: object) => void): object => {
      const instance = new WebAssembly.Instance(module, {
        a: { ...imports.a, ...replacements(memory, hooks, allocations) },
        fuel: { refill: () => (hooks.onFuelSpent(), FUEL_UNITS) },
      });
      exports = instance.exports;
      done(instance);
      return exports;
    };
    const glue = await loadGlue({ wasmMemory, instantiateWasm, printErr: () => undefined });
    return new WasmInstance(new FFI(glue), glue, exports, memory, allocations);
  }

  /** No module loader is enabled, and a native function lasts as long as the engine, so no other callback matters. */
  listen(callbacks: Pick<EmscriptenModuleCallbacks, "callFunction" | "shouldInterrupt">): void {
    Object.assign(this.glue, { callbacks: { freeHostRef: () => undefined, ...callbacks } });
  }

  /** For C code that would take a failed allocation for address 0: the engine is unwound instead. */
  unfailingly<Result>(allocate: () => Result): Result {
    this.allocations.mayFail = false;
    const result = allocate();
    this.allocations.mayFail = true;
    return result;
  }

  allocate(bytes: number): number {
    return this.unfailingly(() => this.glue._malloc(bytes));
  }

  /** Lends `use` a copy of `text` in the heap, as UTF-8 and a NUL. */
  withText<Result>(text: string, use: (address: number, bytes: number) => Result): Result {
    const bytes = Buffer.byteLength(text);
    const address = this.allocate(bytes + 1);
    this.memory.write(text, address, bytes);
    this.memory[address + bytes] = 0;
    const result = use(address, bytes);
    this.glue._free(address);
    return result;
  }

  readText(address: number): string {
    return address === 0 ? "" : this.memory.toString("utf8", address, this.memory.indexOf(0, address));
  }

  writeAddress(at: number, address: number): void {
    this.memory.writeUInt32LE(address, at);
  }

  /** To be taken between calls, when the C stack holds nothing. */
  snapshot(): Snapshot {
    return {
      staticData: new Uint8Array(this.memory.subarray(0, this.stackTop - STACK_BYTES)),
      heap: new Uint8Array(this.memory.subarray(this.stackTop, this.memory.readUInt32LE(HEAP_END_ADDRESS))),
    };
  }

  restore({ staticData, heap }: Snapshot): void {
    this.memory.set(staticData, 0);
    this.memory.set(heap, this.stackTop);
    this.allocations.mayFail = true;
    // The stack pointer lives outside memory, and stays where it was when a call is cut off.
    this.exports[EXPORTS.setStackPointer](this.stackTop);
  }
}

function replacements(memory: Buffer, hooks: WasmHooks, allocations: { readonly mayFail: boolean }): object {
  return {
    [IMPORTS.dateNow]: () => hooks.now(),
    [IMPORTS.localTime]: (seconds: bigint, tm: number) => {
      memory.writeInt32LE(hooks.zoneOffset(Number(seconds) * 1000) | 0, tm + GMT_OFFSET_FIELD);
    },
    // Emscripten would copy the program's path and the locale onto the heap, which moves every address after them.
    // A snapshot would then not fit an instance of another process, or one made after `navigator` was defined.
    [IMPORTS.environment]: () => 0,
    [IMPORTS.environmentSize]: (count: number, bytes: number) => {
      for (const address of [count, bytes]) memory.writeUInt32LE(0, address);
      return 0;
    },
    [IMPORTS.growHeap]: () => {
      hooks.onHeapFull();
      if (!allocations.mayFail) throw new RangeError("The sandbox's heap is full.");
      return false;
    },
  };
}
