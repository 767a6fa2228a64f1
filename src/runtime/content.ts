import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** The keys of frozen objects. Freezing one promises that nothing inside it will change either. */
const knownKeys = new WeakMap<object, string>();

/**
 * A SHA-256 digest of plain data and typed arrays. Every value is written with its type and
 * length, so that different contents never give the same bytes. A frozen object is hashed only
 * once, so the many jobs of a sweep do not each hash the table.
 */
export function keyOf(content: unknown): string {
  const hash = sha256.create();
  const write = (value: unknown): void => {
    if (typeof value !== "object" || value === null) {
      hash.update(`${typeof value}:${JSON.stringify(Object.is(value, -0) ? "-0" : String(value))}`);
    } else if (ArrayBuffer.isView(value)) {
      hash.update(`${Object.prototype.toString.call(value)}${value.byteLength}:`);
      hash.update(new Uint8Array(value.buffer, value.byteOffset, value.byteLength));
    } else if (Array.isArray(value)) {
      hash.update(`[${value.length}:`);
      for (const item of value) write(item);
    } else if (Object.prototype.toString.call(value) === "[object Object]") {
      hash.update(`{${keyOfFields(value)}`);
    } else {
      throw new TypeError(`A job cannot hold ${Object.prototype.toString.call(value)}.`);
    }
  };
  write(content);
  return bytesToHex(hash.digest());
}

function keyOfFields(object: object): string {
  const key =
    knownKeys.get(object) ?? keyOf(Object.entries(object).sort(([a], [b]) => (a < b ? -1 : 1)));
  if (Object.isFrozen(object)) knownKeys.set(object, key);
  return key;
}

const BYTES_PER_OBJECT = 64;
const BYTES_PER_BUFFER = 128;

/** About how much memory plain data and typed arrays hold on to. */
export function bytesOf(content: unknown, counted = new Set<ArrayBufferLike>()): number {
  if (typeof content === "string") return BYTES_PER_OBJECT + 2 * content.length;
  if (typeof content !== "object" || content === null) return 8;
  if (ArrayBuffer.isView(content)) {
    if (counted.has(content.buffer)) return BYTES_PER_OBJECT;
    counted.add(content.buffer);
    return BYTES_PER_OBJECT + BYTES_PER_BUFFER + content.buffer.byteLength;
  }
  const items: unknown[] = Array.isArray(content) ? content : Object.values(content);
  let bytes = BYTES_PER_OBJECT;
  for (let k = 0; k < items.length; k++)
    bytes += typeof items[k] === "number" ? 8 : bytesOf(items[k], counted);
  return bytes;
}
