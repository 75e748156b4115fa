/** A bar that shows which parts of a file have been read. */
export class ByteMap {
  /** A byte that is read twice counts once. */
  bytesRead = 0;
  /** The ranges that have been read. No two of them touch. */
  ranges = [];

  constructor(canvas, size) {
    this.size = size;
    this.width = canvas.width;
    this.pen = canvas.getContext('2d');
    this.pen.reset();
    this.pen.fillStyle = getComputedStyle(canvas).color;
  }

  /** Even the smallest read gets a mark that can be seen. */
  mark(start, end) {
    const { width, size } = this;
    const left = Math.min(Math.floor((start / size) * width), width - 2);
    const right = Math.max(Math.ceil((end / size) * width), left + 2);
    this.pen.fillRect(left, 0, right - left, 1);
    this.addRange(start, end);
  }

  addRange(start, end) {
    const merged = { start, end };
    const apart = [];
    for (const range of this.ranges) {
      if (range.end < start || end < range.start) {
        apart.push(range);
      } else {
        merged.start = Math.min(merged.start, range.start);
        merged.end = Math.max(merged.end, range.end);
        this.bytesRead -= range.end - range.start;
      }
    }
    this.ranges = [...apart, merged];
    this.bytesRead += merged.end - merged.start;
  }
}
