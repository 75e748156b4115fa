// A file on a web server, with as much of a Blob as `blobLines` needs. It works in browsers too.

const FINGERPRINT_BYTES = 1024;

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

async function fetchRange(url, start, end) {
  // With a Range header, fetch asks for the file's own bytes and not for compressed ones.
  const response = await fetch(url, {
    headers: { range: `bytes=${start}-${end - 1}` },
    cache: 'no-store',
  });
  const { status, headers } = response;
  const etag = headers.get('etag');
  const size = Number(/\/(\d+)$/.exec(headers.get('content-range'))?.[1]);
  if (status === 206 && size >= 0) {
    return { start, size, etag, bytes: new Uint8Array(await response.arrayBuffer()) };
  }
  await response.body?.cancel();
  const isPastEnd = status === 416 || (status === 200 && headers.get('content-length') === '0');
  if (isPastEnd) return { start, size: size || 0, etag, bytes: new Uint8Array(0) };
  throw new Error(
    `${url} answered a range request with status ${status} and no Content-Range. ` +
      'The server must support ranges, and must expose that header to other origins.',
  );
}
