// Two workers beside one thread, for bulk data, packets and streams.

import {
  Cipher,
  CipherPool,
  GCMParameterSpec,
  IvParameterSpec,
  SecretKeySpec,
  StreamingAead,
} from "../mod.ts";
import { noise } from "./support.ts";

const pool = new CipherPool({ size: 2 });
const data = noise(16 << 20), secret = noise(16);

function versus(group: string, onPool: () => Promise<unknown>, alone: () => unknown): void {
  Deno.bench(
    { name: `${group}: 2 workers`, group, baseline: true },
    async () => void await onPool(),
  );
  Deno.bench({ name: `${group}: one thread`, group }, async () => void await alone());
}

for (const transformation of ["DSTU7624-128/CTR/NoPadding", "AES/CTR/NoPadding"]) {
  const key = new SecretKeySpec(secret, transformation.split(/[/-]/)[0]);
  const params = new IvParameterSpec(noise(16)), cipher = Cipher.getInstance(transformation);
  versus(
    `${transformation}, 16 MiB`,
    () => pool.encrypt({ transformation, key, params }, data),
    () => {
      cipher.init(Cipher.ENCRYPT_MODE, key, params);
      return cipher.doFinal(data);
    },
  );
}

for (const transformation of ["DSTU7624-128/CCM/NoPadding", "AES/GCM/NoPadding"]) {
  const key = new SecretKeySpec(secret, transformation.split(/[/-]/)[0]);
  const packets = Array.from({ length: 8192 }, (_, i) => ({
    nonce: noise(12),
    data: data.subarray(i << 10, (i + 1) << 10),
  }));
  versus(
    `${transformation}, 8,192 packets of 1 KiB`,
    () => pool.encryptPackets({ transformation, key }, packets),
    () => {
      const cipher = Cipher.getInstance(transformation);
      return packets.map(({ nonce, data }) => {
        cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(128, nonce));
        return cipher.doFinal(data);
      });
    },
  );
}

const aead = new StreamingAead(noise(32));
const stream = (pool?: CipherPool) =>
  ReadableStream.from([data]).pipeThrough(aead.encryptStream({ pool })).pipeTo(
    new WritableStream(),
  );
versus("StreamingAead, 16 MiB", () => stream(pool), () => stream());
