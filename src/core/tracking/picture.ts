/** One upright frame: three bytes a pixel (red, green, blue), row by row from the top left. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8Array;
}

/** Pixels of the upright, full-size frame. x and y are the top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface NumberedPicture {
  frame: number;
  picture: Picture;
}

/** How the trackers see a video, without knowing how it is decoded. Frames count from 0. */
export interface Footage {
  /** Of the upright, full-size frame, with square pixels. */
  width: number;
  height: number;
  /** Seconds at each frame, at the rate at which it was filmed. Its length is the number of frames. */
  times: Float64Array;
  /**
   * Frames `from` to `to`, both included, backward when `to` is the smaller. `every` skips frames, and `width` scales
   * them down. Leaving the loop early stops the decoder.
   */
  pictures(from: number, to: number, options?: { width?: number; every?: number }): AsyncIterable<NumberedPicture>;
}
