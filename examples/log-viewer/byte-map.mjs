/** A bar that shows which parts of a file have been read. */
export class ByteMap {
  bytesRead = 0;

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
    this.bytesRead += end - start;
  }
}
