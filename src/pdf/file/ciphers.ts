import { createCipheriv, createDecipheriv, createHash, createHmac } from "node:crypto";

export interface Cipher {
  encrypt(key: Buffer, data: Uint8Array): Buffer;
  decrypt(key: Buffer, data: Uint8Array): Buffer;
}

const BLOCK = 16;

export function digest(algorithm: string, ...parts: readonly Uint8Array[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash(algorithm)).digest();
}

/** OpenSSL 3, and so Node, no longer offers RC4. */
export function rc4(key: Uint8Array, data: Uint8Array): Buffer {
  const state = new Uint8Array(256).map((_, index) => index);
  const at = (index: number): number => state[index & 255] ?? 0;
  const swap = (a: number, b: number): void => {
    const held = at(a);
    state[a & 255] = at(b);
    state[b & 255] = held;
  };
  for (let i = 0, j = 0; i < 256; i++) {
    j += at(i) + (key[i % key.length] ?? 0);
    swap(i, j);
  }
  const output = Buffer.from(data);
  for (let i = 1, j = 0; i <= output.length; i++) {
    j = (j + at(i)) & 255;
    swap(i, j);
    output[i - 1] = (output[i - 1] ?? 0) ^ at(at(i) + at(j));
  }
  return output;
}

export const RC4: Cipher = { encrypt: rc4, decrypt: rc4 };

export function decryptBlocks(key: Buffer, vector: Uint8Array, blocks: Uint8Array): Buffer {
  return createDecipheriv(`aes-${key.length * 8}-cbc`, key, vector)
    .setAutoPadding(false)
    .update(blocks);
}

export const AES: Cipher = {
  encrypt(key, data) {
    // A vector drawn from the data, and not at random, keeps the output the same from run to run.
    const vector = createHmac("sha256", key).update(data).digest().subarray(0, BLOCK);
    const cipher = createCipheriv(`aes-${key.length * 8}-cbc`, key, vector);
    return Buffer.concat([vector, cipher.update(data), cipher.final()]);
  },
  decrypt(key, data) {
    if (data.length < 2 * BLOCK) return Buffer.alloc(0);
    const padded = decryptBlocks(key, data.subarray(0, BLOCK), data.subarray(BLOCK));
    const padding = padded.at(-1) ?? 0;
    return padding <= BLOCK ? padded.subarray(0, padded.length - padding) : padded;
  },
};
