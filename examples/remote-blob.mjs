// A file on a web server, with as much of a Blob as `blobLines` needs. It works in browsers too.

const FINGERPRINT_BYTES = 1024;

/** A server may ignore a range and send the whole file. A larger one than this is refused. */
const MAX_WHOLE_BYTES = 1_048_576;

/** The file as it is now. Later appends are ignored, and a read after any other change throws. */
export async function remoteBlob(url) {
  // Not HEAD: its Content-Length may be the compressed one, and a signed URL may allow only GET.
  const head = await fetchRange(url, 0, FINGERPRINT_BYTES);
  const { size } = head;
  const tailStart = Math.max(size - FINGERPRINT_BYTES, 0);
  const tail = tailStart === 0 ? head : await fetchRange(url, tailStart, size);

  async function stillHas({ start, bytes }) {
    const now = await fetchRange(url, start, start + bytes.length);
    return bytes.every((byte, index) => byte === now.bytes[index]);
  }

  // An append changes the ETag too, so a new ETag is only a reason to compare the bytes.
  async function isSameFile({ etag }) {
    if (etag !== null && etag === head.etag) return true;
    return (await stillHas(tail)) && (await stillHas(head));
  }

  async function read(start, end) {
    const range = await fetchRange(url, start, end);
    if (await isSameFile(range)) return range.bytes.buffer;
    throw new Error('The file was replaced while it was being read. Open it again.');
  }

  return { name: url, size, slice: (start, end) => ({ arrayBuffer: () => read(start, end) }) };
}

/** A server may send only a part of a range, so this asks for the rest (RFC 9110, section 15.3.7). */
async function fetchRange(url, start, end) {
  const bytes = new Uint8Array(end - start);
  const etags = new Set();
  let filled = 0;
  let part;
  do {
    part = await fetchPart(url, start + filled, end);
    bytes.set(part.bytes, filled);
    filled += part.bytes.length;
    etags.add(part.etag);
  } while (part.bytes.length > 0 && start + filled < Math.min(end, part.size));
  const etag = etags.size === 1 ? part.etag : null;
  return { start, size: part.size, etag, bytes: bytes.slice(0, filled) };
}

async function fetchPart(url, start, end) {
  // With a Range header, fetch asks for the file's own bytes and not for compressed ones.
  const response = await fetch(url, {
    headers: { range: `bytes=${start}-${end - 1}` },
    cache: 'no-store',
  });
  const { status, headers } = response;
  // Two files may have the same weak ETag (section 8.8.1).
  const etag = headers.get('etag')?.startsWith('W/') ? null : headers.get('etag');
  const [, first, size] =
    /^bytes (?:(\d+)-\d+|\*)\/(\d+)$/i.exec(headers.get('content-range')) ?? [];

  if (status === 206 && Number(first) <= start) {
    const bytes = new Uint8Array(await response.arrayBuffer());
    return { size: Number(size), etag, bytes: bytes.subarray(start - first, end - first) };
  }
  const whole = status === 200 && (await readIfSmall(response));
  if (whole) return { size: whole.length, etag, bytes: whole.subarray(start, end) };
  await response.body?.cancel();
  if (status === 416) return { size: Number(size ?? 0), etag, bytes: new Uint8Array(0) };
  if (!response.ok) throw new Error(`${url} answered with status ${status}.`);
  throw new Error(
    `${url} answered a range request with status ${status} and no Content-Range that fits it. ` +
      'The server must support ranges, and must expose that header to other origins.',
  );
}

/** The length is counted, as a server need not declare it. */
async function readIfSmall({ body }) {
  const reader = body.getReader();
  const chunks = [];
  for (let length = 0; length <= MAX_WHOLE_BYTES; length += chunks.at(-1).length) {
    const { done, value } = await reader.read();
    if (done) return new Uint8Array(await new Blob(chunks).arrayBuffer());
    chunks.push(value);
  }
  reader.releaseLock();
  return undefined;
}
