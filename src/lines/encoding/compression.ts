/** The first bytes of each format, in hexadecimal. */
const SIGNATURES = {
  gzip: /^1f8b08/,
  zstd: /^(28b52ffd|5.2a4d18)/,
  bzip2: /^425a683[1-9](314159265359|177245385090)/,
  xz: /^fd377a585a00/,
  zip: /^504b(0304|0506|0708)/,
};

const SIGNATURE_BYTES = 10;

export type Compression = keyof typeof SIGNATURES;

export function compressionOf(sample: Uint8Array): Compression | undefined {
  const start = hexOf(sample.subarray(0, SIGNATURE_BYTES));
  return (Object.keys(SIGNATURES) as Compression[]).find((format) =>
    SIGNATURES[format].test(start),
  );
}

export function compressedError(name: string, format: Compression): Error {
  return new Error(`${name} is a ${format} file, whose lines cannot be read. Unpack it first.`);
}

function hexOf(bytes: Uint8Array): string {
  let hex = '';
  for (const byte of bytes) hex += byte.toString(16).padStart(2, '0');
  return hex;
}
