import { Encoder } from 'cbor-x';

// Plain CBOR (RFC 8949) with typed arrays (RFC 8746), so that any CBOR library can read it.
const cbor = new Encoder({ useRecords: false, mapsAsObjects: true, variableMapSize: true, copyBuffers: true });

export function pack(value: unknown): Uint8Array {
  return cbor.encode(value);
}

export function unpack(bytes: Uint8Array): unknown {
  return cbor.decode(bytes);
}
