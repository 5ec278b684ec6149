/** The little of it that is used here; the core has neither the DOM's types nor Node's. */
declare const WebAssembly: {
  Memory: new (pages: { initial: number }) => { buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Record<string, KernelFunction> };
};

export type KernelFunction = (...numbers: number[]) => void;

const PAGE = 65_536;

/** Starts one of the modules of `kernels.ts`, on `bytes` of memory of its own. */
export function loadKernel(
  hex: string,
  bytes: number,
): { buffer: ArrayBuffer; exports: Record<string, KernelFunction> } {
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
  const code = Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
  const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code), { env: { memory } });
  return { buffer: memory.buffer, exports };
}
