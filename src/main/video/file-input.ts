import { resolve } from 'node:path';

/** Containers that hold their own pictures. Playlists (hls, dash, concat) and name patterns (image2) open other files. */
const CONTAINERS =
  'mov,matroska,avi,mpegts,mpeg,flv,asf,ogg,mxf,dv,nut,ivf,rm,wtv,swf,gif,apng,cine,dhav,ser,nsv,gxf,' +
  'yuv4mpegpipe,h264,hevc,obu,av1,vc1,m4v,h263,mpegvideo,mjpeg,mpjpeg,jpeg_pipe';

/** The prefix keeps a name with a colon or a leading dash from being read as a protocol or an option. */
export function fileUrl(path: string): string {
  return `file:${resolve(path)}`;
}

/** Opens the first video stream that is not cover art, with the file's own timestamps. */
export function fileInput(path: string): string[] {
  const guards = ['-protocol_whitelist', 'file', '-format_whitelist', CONTAINERS];
  return [...guards, '-copyts', '-i', fileUrl(path), '-map', '0:V:0'];
}

/** These have no table of keyframes, so a seek lands on any packet near the time asked for. */
const SEARCHED = ['mpegts', 'mpeg'];
const TABULATED = ['mov', 'matroska', 'avi', 'flv', 'asf', 'ogg', 'mxf', 'dv', 'nut', 'ivf', 'yuv4mpegpipe'];

/** In a bare stream the timestamps are made up while reading, and would not survive a seek. */
export function canSeek(container: string): boolean {
  return SEARCHED.includes(container) || TABULATED.includes(container);
}

/** Input options that begin reading at the keyframe at `seconds`, or a little before it. */
export function seekArguments(container: string, seconds: number, secondsToNextKeyframe: number): string[] {
  // With B-frames ffmpeg aims 3/23 s early, which from the keyframe's own time would cost a whole group of pictures.
  const lead = SEARCHED.includes(container) ? -0.5 : Math.min(0.2, secondsToNextKeyframe / 2);
  return ['-seek_timestamp', '1', '-noaccurate_seek', '-ss', (seconds + lead).toFixed(6)];
}
