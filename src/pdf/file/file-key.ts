import { createCipheriv } from "node:crypto";
import { decryptBlocks, digest, rc4 } from "./ciphers.js";

/** The entries of a standard security handler's dictionary (ISO 32000-2, table 21). */
export interface Credentials {
  readonly revision: number;
  readonly keyBytes: number;
  readonly owner: Buffer;
  readonly user: Buffer;
  readonly userKey: Buffer;
  readonly permissions: number;
  readonly fileId: Buffer;
  readonly encryptsMetadata: boolean;
}

/** The empty password, padded as in algorithm 2. */
const PADDING = Buffer.from("28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a", "hex");

/** The key of a file that opens with the empty user password; none if it needs another. */
export function fileKey(credentials: Credentials): Buffer | undefined {
  return credentials.revision >= 5 ? sha2Key(credentials) : md5Key(credentials);
}

/** ISO 32000-2, algorithms 2 and 6. */
function md5Key(credentials: Credentials): Buffer | undefined {
  const { revision, keyBytes, owner, user, fileId } = credentials;
  const permissions = Buffer.alloc(4);
  permissions.writeInt32LE(credentials.permissions | 0);
  const metadataMark = Buffer.alloc(revision >= 4 && !credentials.encryptsMetadata ? 4 : 0, 0xff);
  let key = digest("md5", PADDING, owner.subarray(0, 32), permissions, fileId, metadataMark).subarray(
    0,
    keyBytes,
  );
  if (revision < 3) return rc4(key, PADDING).equals(user.subarray(0, 32)) ? key : undefined;

  for (let round = 0; round < 50; round++) key = digest("md5", key).subarray(0, keyBytes);
  let proof = digest("md5", PADDING, fileId);
  for (let round = 0; round < 20; round++) {
    const roundKey = key.map((byte) => byte ^ round);
    proof = rc4(roundKey, proof);
  }
  return proof.equals(user.subarray(0, 16)) ? key : undefined;
}

/** ISO 32000-2, algorithms 2.A and 11. */
function sha2Key({ revision, user, userKey }: Credentials): Buffer | undefined {
  const hash = revision === 5 ? (salt: Buffer): Buffer => digest("sha256", salt) : hardenedHash;
  if (userKey.length < 32 || !hash(user.subarray(32, 40)).equals(user.subarray(0, 32))) return undefined;
  return decryptBlocks(hash(user.subarray(40, 48)), Buffer.alloc(16), userKey.subarray(0, 32));
}

/** ISO 32000-2, algorithm 2.B. */
function hardenedHash(salt: Buffer): Buffer {
  let key = digest("sha256", salt);
  for (let rounds = 1; ; rounds++) {
    const cipher = createCipheriv("aes-128-cbc", key.subarray(0, 16), key.subarray(16, 32));
    const mixed = cipher.update(Buffer.alloc(64 * key.length, key));
    const remainder = mixed.subarray(0, 16).reduce((sum, byte) => sum + byte) % 3;
    key = digest(`sha${256 + 128 * remainder}`, mixed);
    if (rounds >= 64 && mixed.readUInt8(mixed.length - 1) <= rounds - 32) return key.subarray(0, 32);
  }
}
