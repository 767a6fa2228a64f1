import type { Calls } from "./calls";
import { KERNEL_BASE64 } from "./compiled";

/** What the exact simplex asks of JavaScript, which has integers of any length. */
export interface ExactArithmetic {
  /** Makes the inverse the identity. */
  reset(size: number): void;
  /** Puts the row at the start of `numbers` in a place, and writes all edges there instead. */
  replace(place: number, numbers: Float64Array): void;
}

let compiled: WebAssembly.Module | undefined;

/** Compiles the kernel, unless this thread has done so already. It takes a few milliseconds. */
export function kernelModule(): WebAssembly.Module {
  if (compiled) return compiled;
  const text = atob(KERNEL_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  try {
    return (compiled = new WebAssembly.Module(bytes));
  } catch (error) {
    if (!(error instanceof WebAssembly.CompileError)) throw error;
    throw new Error("it needs WebAssembly with SIMD, which on a Mac needs Safari 16.4 or later", {
      cause: error,
    });
  }
}

/** One running copy of the kernel, with the two arrays through which lists pass. */
export class Instance {
  readonly calls: Calls;
  arithmetic?: ExactArithmetic;
  private numberCount = 1;
  private indexCount = 1;
  private numberView: Float64Array = new Float64Array(0);
  private indexView: Int32Array = new Int32Array(0);

  constructor() {
    const inverse = {
      resetExactly: (size: number): void => this.arithmetic!.reset(size),
      replaceExactly: (place: number): void => this.arithmetic!.replace(place, this.numbers),
    };
    const { exports } = new WebAssembly.Instance(kernelModule(), { inverse });
    this.calls = exports as unknown as Calls;
  }

  /** Any call may make the memory grow, which empties the views, so read these anew after each. */
  get numbers(): Float64Array {
    if (this.numberView.length === 0) this.makeViews();
    return this.numberView;
  }

  get indices(): Int32Array {
    if (this.indexView.length === 0) this.makeViews();
    return this.indexView;
  }

  /** Makes the two arrays at least this long. */
  reserve(numberCount: number, indexCount: number): void {
    if (numberCount <= this.numberCount && indexCount <= this.indexCount) return;
    this.numberCount = Math.max(this.numberCount, numberCount);
    this.indexCount = Math.max(this.indexCount, indexCount);
    this.calls.reserve(this.numberCount, this.indexCount);
    this.makeViews();
  }

  /** Writes a short list at the start of `numbers`. */
  setNumbers(values: ArrayLike<number>): void {
    const { numbers } = this;
    for (let k = 0; k < values.length; k++) numbers[k] = values[k];
  }

  private makeViews(): void {
    const { calls } = this;
    const { buffer } = calls.memory;
    this.numberView = new Float64Array(buffer, calls.numbersAddress(), this.numberCount);
    this.indexView = new Int32Array(buffer, calls.indicesAddress(), this.indexCount);
  }
}
