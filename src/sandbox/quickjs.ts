// QuickJS's C interface. The package's own bindings catch whatever is thrown beneath a native function and go back
// into the engine, so under them a script could not be cut off.
import type {
  BorrowedHeapCharPointer,
  EvalDetectModule,
  EvalFlags,
  HostRefId,
  IntrinsicsFlags,
  JSContextPointer,
  JSContextPointerPointer,
  JSRuntimePointer,
  JSValueConstPointer,
  JSValueConstPointerPointer,
  JSValuePointer,
  QuickJSFFI,
} from "@jitl/quickjs-ffi-types";
import type { WasmInstance } from "./wasm-instance.js";

/** A value of the guest's. Whoever is given one must free it, or return it from a native function. */
export type Handle = JSValuePointer;
export type Borrowed = JSValuePointer | JSValueConstPointer;
export type Completion = { readonly value: Handle } | { readonly error: Handle };

type Native = (argument: Borrowed) => Completion;

const ALL_INTRINSICS = 0 as IntrinsicsFlags;
const NEVER_A_MODULE = 0 as EvalDetectModule;
const GLOBAL_SCRIPT = 0 as EvalFlags;

/** One runtime with one context. */
export class QuickJS {
  private readonly ffi: QuickJSFFI;
  private readonly runtime: JSRuntimePointer;
  private readonly context: JSContextPointer;
  private readonly natives: Native[] = [];
  /** Room for the one pointer that some functions take by address. */
  private readonly slot: number;

  constructor(
    private readonly wasm: WasmInstance,
    stackBytes: number,
    shouldStop: () => boolean,
  ) {
    const ffi = (this.ffi = wasm.ffi);
    wasm.listen({
      shouldInterrupt: () => (shouldStop() ? 1 : 0),
      callFunction: (_, __, ___, count, values, id) =>
        this.callNative(
          id,
          count > 0 ? ffi.QTS_ArgvGetJSValueConstPointer(values, 0) : ffi.QTS_GetUndefined(),
        ),
    });
    this.runtime = ffi.QTS_NewRuntime();
    ffi.QTS_RuntimeSetMaxStackSize(this.runtime, stackBytes);
    ffi.QTS_RuntimeEnableInterruptHandler(this.runtime);
    this.context = ffi.QTS_NewContext(this.runtime, ALL_INTRINSICS);
    this.slot = wasm.allocate(Uint32Array.BYTES_PER_ELEMENT);
  }

  newObject(): Handle {
    return this.ffi.QTS_NewObject(this.context);
  }

  newNumber(number: number): Handle {
    return this.ffi.QTS_NewFloat64(this.context, number);
  }

  /** It ends at the first NUL. */
  newString(text: string): Handle {
    return this.wasm.withText(text, (address) =>
      this.wasm.unfailingly(() => this.ffi.QTS_NewString(this.context, address as BorrowedHeapCharPointer)),
    );
  }

  stringOf(value: Borrowed): string {
    const address = this.ffi.QTS_GetString(this.context, value);
    const text = this.wasm.readText(address);
    this.ffi.QTS_FreeCString(this.context, address);
    return text;
  }

  get(object: Borrowed, name: string): Handle {
    return this.consume(this.newString(name), (key) => this.ffi.QTS_GetProp(this.context, object, key));
  }

  defineMethod(object: Borrowed, name: string, native: Native): void {
    const id = (this.natives.push(native) - 1) as HostRefId;
    this.consume(this.ffi.QTS_NewFunction(this.context, name, 1, false, id), (method) =>
      this.consume(this.newString(name), (key) => this.ffi.QTS_SetProp(this.context, object, key, method)),
    );
  }

  call(callee: Borrowed, argument: Borrowed): Completion {
    const { ffi, context, slot } = this;
    this.wasm.writeAddress(slot, argument);
    return this.completion(
      ffi.QTS_Call(context, callee, ffi.QTS_GetUndefined(), 1, slot as JSValueConstPointerPointer),
    );
  }

  evaluate(source: string, file: string): Completion {
    const { ffi, context } = this;
    return this.completion(
      this.wasm.withText(source, (address, bytes) =>
        ffi.QTS_Eval(context, address as BorrowedHeapCharPointer, bytes, file, NEVER_A_MODULE, GLOBAL_SCRIPT),
      ),
    );
  }

  hasPromiseJobs(): boolean {
    return this.ffi.QTS_IsJobPending(this.runtime) !== 0;
  }

  runPromiseJob(): void {
    const outcome = this.ffi.QTS_ExecutePendingJob(this.runtime, 1, this.slot as JSContextPointerPointer);
    this.ffi.QTS_FreeValuePointer(this.context, outcome);
  }

  /** Frees `handle` once it is used. If that throws, the engine is lost anyway. */
  consume<Result>(handle: Handle, use: (value: Borrowed) => Result): Result {
    const result = use(handle);
    this.ffi.QTS_FreeValuePointer(this.context, handle);
    return result;
  }

  private completion(value: Handle): Completion {
    const error = this.ffi.QTS_ResolveException(this.context, value);
    return error ? this.consume(value, () => ({ error })) : { value };
  }

  private callNative(id: number, argument: Borrowed): Handle {
    const completion = (this.natives[id] as Native)(argument);
    if ("value" in completion) return completion.value;
    return this.consume(completion.error, (error) => this.ffi.QTS_Throw(this.context, error));
  }
}
