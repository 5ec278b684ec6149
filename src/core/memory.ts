interface ArrayType<T> {
  new (buffer: ArrayBufferLike): T;
  readonly BYTES_PER_ELEMENT: number;
}

/**
 * Hands out typed arrays that several threads can share. Another thread that is given `buffers`, and asks for the same
 * arrays in the same order, gets views of the same numbers.
 */
export class Memory {
  readonly buffers: ArrayBufferLike[];
  private readonly isShared: boolean;
  private taken = 0;

  constructor(isShared = false, buffers: ArrayBufferLike[] = []) {
    this.isShared = isShared;
    this.buffers = buffers;
  }

  /** Only the thread that comes first fills the array with `initial`. */
  take<T extends { fill(value: number): unknown }>(Type: ArrayType<T>, length: number, initial = 0): T {
    const known = this.buffers.at(this.taken++);
    if (known) return new Type(known);
    const buffer = new (this.isShared ? SharedArrayBuffer : ArrayBuffer)(length * Type.BYTES_PER_ELEMENT);
    this.buffers.push(buffer);
    const array = new Type(buffer);
    if (initial !== 0) array.fill(initial);
    return array;
  }
}
