// Encrypts a file on the pool, whole and as packets, and opens a message that Java wrote.
//
//   deno task demo [file]

import {
  Cipher,
  CipherPool,
  decodeBase64,
  GCMParameterSpec,
  IvParameterSpec,
  type Key,
  KeyGenerator,
  MessageDigest,
  SecretKeySpec,
} from "@merlon/merlon";

const DEFAULT_FILE = new URL("../tests/fixtures/java_cases.json", import.meta.url);
const PACKET_SIZE = 1024;
/** A smaller file is repeated up to this size: the pool keeps small jobs on the calling thread. */
const MIN_SIZE = 16 << 20;

/** Made by Bouncy Castle 1.72 on OpenJDK 17. */
const FROM_JAVA = {
  transformation: "Twofish/CBC/PKCS5Padding",
  key: "fHh50YFdwswqa0NdGljMX38T4s0rcvbRWTnsTNd1cdc=",
  iv: "durLmrvSSb9ZN690AvhtZA==",
  ciphertext: "sCLyQiWPpf/DOn/VoPDjyUOV7vPsMjgiiOSiK77lzVNUCSdajR/BgIv+1s4PlNlN",
};

function randomNonce(size: number): Uint8Array {
  return crypto.getRandomValues(new Uint8Array(size));
}

function repeated(file: Uint8Array): Uint8Array {
  const data = new Uint8Array(file.length && file.length * Math.ceil(MIN_SIZE / file.length));
  for (let at = 0; at < data.length; at += file.length) data.set(file, at);
  return data;
}

function backendOf(transformation: string, key: Key): string {
  const cipher = Cipher.getInstance(transformation);
  cipher.init(Cipher.ENCRYPT_MODE, key);
  return cipher.getBackend();
}

/** Runs a job twice, the first time to start and warm the workers, and prints the second's rate. */
async function timed<T>(label: string, size: number, job: () => Promise<T>): Promise<T> {
  await job();
  const start = performance.now();
  const result = await job();
  console.log(`  ${label}: ${(size / 1000 / (performance.now() - start)).toFixed(0)} MB/s`);
  return result;
}

function confirm(same: boolean): void {
  if (!same) throw new Error("The decrypted bytes differ from the file");
  console.log("  the decrypted bytes equal the file");
}

async function asOneMessage(pool: CipherPool, data: Uint8Array): Promise<void> {
  const transformation = "AES/GCM/NoPadding";
  const generator = KeyGenerator.getInstance("AES");
  generator.init(256);
  const key = generator.generateKey();
  console.log(`${transformation}, one message, back end ${backendOf(transformation, key)}`);
  const { job, sealed } = await timed("encrypt", data.length, async () => {
    const job = { transformation, key, params: new GCMParameterSpec(128, randomNonce(12)) };
    return { job, sealed: await pool.encrypt(job, data) };
  });
  confirm(
    MessageDigest.isEqual(
      await timed("decrypt", data.length, () => pool.decrypt(job, sealed)),
      data,
    ),
  );
}

async function asPackets(pool: CipherPool, data: Uint8Array): Promise<void> {
  const job = {
    transformation: "DSTU7624-128/CCM/NoPadding",
    key: KeyGenerator.getInstance("DSTU7624").generateKey(),
    tagBits: 128,
  };
  const packets = Array.from({ length: Math.ceil(data.length / PACKET_SIZE) }, (_, i) => ({
    nonce: randomNonce(16),
    data: data.subarray(i * PACKET_SIZE, (i + 1) * PACKET_SIZE),
  }));
  console.log(
    `${job.transformation} (KCCM), ${packets.length} packets, back end ${
      backendOf(job.transformation, job.key)
    }`,
  );
  // Both runs encrypt the same bytes under each nonce, which reveals nothing new.
  const sealed = await timed("encrypt", data.length, () => pool.encryptPackets(job, packets));
  const received = packets.map(({ nonce }, i) => ({ nonce, data: sealed[i] }));
  const opened = await timed("decrypt", data.length, () => pool.decryptPackets(job, received));
  confirm(
    opened.every((result, i) => result.ok && MessageDigest.isEqual(result.data, packets[i].data)),
  );
}

function openJavaMessage(): void {
  const cipher = Cipher.getInstance(FROM_JAVA.transformation);
  const key = new SecretKeySpec(decodeBase64(FROM_JAVA.key), "Twofish");
  cipher.init(Cipher.DECRYPT_MODE, key, new IvParameterSpec(decodeBase64(FROM_JAVA.iv)));
  const text = new TextDecoder().decode(cipher.doFinal(decodeBase64(FROM_JAVA.ciphertext)));
  console.log(
    `${FROM_JAVA.transformation}, made by Java, back end ${cipher.getBackend()}\n  "${text}"`,
  );
}

const file = await Deno.readFile(Deno.args[0] ?? DEFAULT_FILE).catch((error: Error) => {
  console.error(`Cannot read the file: ${error.message}`);
  Deno.exit(1);
});
const data = file.length < MIN_SIZE ? repeated(file) : file;
console.log(
  `${file.length} bytes${
    data.length > file.length ? `, repeated to ${data.length} so that the workers have work` : ""
  }`,
);

await using pool = new CipherPool();
await asOneMessage(pool, data);
await asPackets(pool, data);
console.log(`Up to ${pool.size} workers ran ${pool.stats().workerTasks} tasks`);
openJavaMessage();
