// These types are stored in project files: add optional fields, and never change what an existing one means.

export type ColourMatrix = 'bt709' | 'bt2020';

/** How to find each frame of a video file again. */
export interface FileFrames {
  kind: 'file';
  /** ffmpeg's name for the container. */
  container: string;
  secondsPerTick: number;
  /** Each frame's timestamp as the decoder gives it, in ticks. */
  stamps: Float64Array;
  /** Rising numbers of the frames at which decoding can begin. The first is 0. */
  keyframes: Uint32Array;
  /** Absent for BT.601, which is also what ffmpeg takes a file to be that does not say. */
  colourMatrix?: ColourMatrix;
  /** Where timestamps are missing or ambiguous, a frame is known by counting from a keyframe. */
  knownBy: 'stamp' | 'count';
}

export type ImageCodec = 'png' | 'mjpeg' | 'bmp' | 'tiff';

/** The file names in a folder of images, and the decoder of each, in frame order. */
export interface FolderFrames {
  kind: 'folder';
  names: string[];
  codecs: ImageCodec[];
  /** EXIF orientation, 1 to 8. */
  orientation: number;
}

export interface VideoIndex {
  /** Of the upright frame, with square pixels. */
  width: number;
  height: number;
  /** Rising seconds from the first frame. Its length is the number of frames. */
  times: Float64Array;
  /** The mean rate by the timestamps. A folder of images has none, and its `times` are placeholders. */
  statedFps: number | undefined;
  fingerprint: string;
  /** Sentences to show the user, such as that the file ends early. */
  warnings: string[];
  frames: FileFrames | FolderFrames;
}
