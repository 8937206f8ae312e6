// Everything that depends on the insides of the pinned QuickJS build is in this file.
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { QuickJSSyncVariant, QuickJSWASMModule } from "quickjs-emscripten-core";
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
  /** The heap is full. Returning makes the allocation fail; throwing unwinds the engine. */
  onHeapFull(): void;
}

/** The whole state of an engine. It can be restored into any instance that was set up by the same steps. */
export interface Snapshot {
  readonly staticData: Uint8Array;
  readonly heap: Uint8Array;
}

let compiled: Promise<object> | undefined;

export class WasmInstance {
  private readonly stackTop: number;

  private constructor(
    readonly quickjs: QuickJSWASMModule,
    private readonly exports: WasmExports,
    private readonly memory: Buffer,
  ) {
    this.stackTop = exports[EXPORTS.getStackPointer]();
  }

  /** QuickJS's own memory limit does not hold, so the instance gets a memory that cannot grow. */
  static async create(heapBytes: number, hooks: WasmHooks): Promise<WasmInstance> {
    const wasmFile = createRequire(import.meta.url).resolve("@jitl/quickjs-wasmfile-release-sync/wasm");
    compiled ??= readFile(wasmFile).then((bytes) => WebAssembly.compile(bytes));
    const [module, { newQuickJSWASMModuleFromVariant, newVariant }, variant] = await Promise.all([
      compiled,
      import("quickjs-emscripten-core"),
      import("@jitl/quickjs-wasmfile-release-sync"),
    ]);

    const wantedPages = Math.ceil((heapBytes + STACK_BYTES) / PAGE_BYTES);
    const pages = Math.min(Math.max(wantedPages, FEWEST_PAGES), MOST_PAGES);
    const wasmMemory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const memory = Buffer.from(wasmMemory.buffer);

    let exports!: WasmExports;
    const instantiateWasm = (imports: { a: object }, done: (instance: object) => void): object => {
      const instance = new WebAssembly.Instance(module, {
        a: { ...imports.a, ...replacements(memory, hooks) },
      });
      exports = instance.exports;
      done(instance);
      return exports;
    };
    const quickjs = await newQuickJSWASMModuleFromVariant(
      newVariant(variant.default as unknown as QuickJSSyncVariant, {
        wasmMemory,
        emscriptenModule: { instantiateWasm, printErr: () => undefined } as object,
      }),
    );
    return new WasmInstance(quickjs, exports, memory);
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
    // The stack pointer lives outside memory, and stays where it was when a call is cut off.
    this.exports[EXPORTS.setStackPointer](this.stackTop);
  }
}

function replacements(memory: Buffer, hooks: WasmHooks): object {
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
      return false;
    },
  };
}
