/** Of the stage's pixels. A line's rows closer together than this are drawn as one step. */
const SHORTEST_STEP = 5;

/**
 * Thousands of small marks of one colour, written straight into pixels. A canvas takes far longer over as many arcs
 * and lines, as it works out the outline of each. All sizes are the stage's pixels.
 */
export class Raster {
  /** Red, green, blue and opacity, row by row. */
  readonly bytes: Uint8ClampedArray<ArrayBuffer>;
  readonly width: number;
  readonly height: number;
  /** Its own pixels in one of the stage's. */
  readonly ratio: number;
  readonly finest = SHORTEST_STEP;
  lineWidth = 1;
  /** From 0 to 1. */
  opacity = 1;
  /** Lines darken each other where they cross, so that a busy route comes out stronger. */
  isLayering = false;
  #x = 0;
  #y = 0;

  constructor(width: number, height: number, ratio: number) {
    this.bytes = new Uint8ClampedArray(4 * width * height);
    this.width = width;
    this.height = height;
    this.ratio = ratio;
  }

  /** Leaves it transparent, with this colour for what is drawn next. */
  clear([red, green, blue]: Iterable<number>): void {
    const [pixel] = new Uint32Array(Uint8Array.of(red, green, blue, 0).buffer);
    new Uint32Array(this.bytes.buffer).fill(pixel);
    Object.assign(this, { lineWidth: 1, opacity: 1, isLayering: false });
  }

  /** With a `hole`, it is a ring. */
  disc(centreX: number, centreY: number, radius: number, hole = 0): void {
    const { bytes, width, ratio } = this;
    // From here on, whole numbers are the middles of pixels.
    const x = centreX * ratio - 0.5;
    const y = centreY * ratio - 0.5;
    const outer = radius * ratio + 0.5;
    const inner = hole > 0 ? hole * ratio - 0.5 : -1;
    if (!(x > -outer && y > -outer && x < width + outer && y < this.height + outer)) return;
    const full = 255 * this.opacity;
    const left = Math.max(0, Math.ceil(x - outer)) | 0;
    const right = Math.min(width - 1, Math.floor(x + outer)) | 0;
    const bottom = Math.min(this.height - 1, Math.floor(y + outer)) | 0;
    for (let row = Math.max(0, Math.ceil(y - outer)) | 0; row <= bottom; row++) {
      const down = (row - y) * (row - y);
      for (let column = left, at = 4 * (row * width + left) + 3; column <= right; column++, at += 4) {
        const away = Math.sqrt((column - x) * (column - x) + down);
        const cover = outer - away < away - inner ? outer - away : away - inner;
        const level = (cover < 1 ? full * cover : full) | 0;
        if (level > bytes[at]) bytes[at] = level;
      }
    }
  }

  moveTo(x: number, y: number): void {
    this.#x = x * this.ratio;
    this.#y = y * this.ratio;
  }

  lineTo(toX: number, toY: number): void {
    const fromX = this.#x;
    const fromY = this.#y;
    this.moveTo(toX, toY);
    const isFlat = Math.abs(this.#x - fromX) >= Math.abs(this.#y - fromY);
    // It goes a pixel at a time along the axis on which the line is longer, and covers a short run across it.
    const from = isFlat ? fromX : fromY;
    const to = isFlat ? this.#x : this.#y;
    const first = Math.max(0, Math.ceil(Math.min(from, to) - 0.5));
    const end = Math.min(isFlat ? this.width : this.height, Math.ceil(Math.max(from, to) - 0.5));
    if (first >= end) return;
    const { bytes, isLayering, opacity } = this;
    const side = isFlat ? fromY : fromX;
    const slope = ((isFlat ? this.#y : this.#x) - side) / (to - from);
    const half = 0.5 * this.lineWidth * this.ratio * Math.sqrt(1 + slope * slope);
    const room = isFlat ? this.height : this.width;
    const strideAlong = isFlat ? 4 : 4 * this.width;
    const strideAcross = isFlat ? 4 * this.width : 4;
    for (let along = first | 0; along < end; along++) {
      const middle = side + slope * (along + 0.5 - from);
      const low = middle > half ? middle - half : 0;
      const high = middle + half < room ? middle + half : room;
      if (low >= high) continue;
      for (let across = low | 0; across < high; across++) {
        const cover = opacity * ((high < across + 1 ? high : across + 1) - (low > across ? low : across));
        const at = along * strideAlong + across * strideAcross + 3;
        const level = (isLayering ? bytes[at] + (255 - bytes[at]) * cover + 0.5 : 255 * cover) | 0;
        if (level > bytes[at]) bytes[at] = level;
      }
    }
  }
}
