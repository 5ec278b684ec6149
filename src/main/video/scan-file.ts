// Two ways to list a file's frames: its packets, which is quick, and its decoded pictures, which is certain.
import { passthroughArguments, runFfmpeg } from './ffmpeg-process.ts';
import { fileInput } from './file-input.ts';
import { print, printedNumber, UNKNOWN } from './printed-numbers.ts';

export interface StampedFrame {
  /** Ticks, or NaN where the file does not say. */
  stamp: number;
  isKey: boolean;
}

export interface PacketScan {
  /** In decoding order, without those that an edit list hides. */
  packets: (StampedFrame & { isCorrupt: boolean })[];
  secondsPerTick: number;
  /** What the container's reader complained of. */
  errors: string[];
}

const KEY = 1;
const CORRUPT = 2;
const DISCARD = 4;
const KEPT_ERRORS = 200;

export async function scanPackets(path: string, onBytesRead: (bytes: number) => void): Promise<PacketScan> {
  const scan: PacketScan = { packets: [], secondsPerTick: NaN, errors: [] };
  let bytes = 0;
  const readLine = (line: string): void => {
    const clock = /^#tb 0: (\d+)\/(\d+)/.exec(line);
    if (clock) scan.secondsPerTick = Number(clock[1]) / Number(clock[2]);
    if (!line.startsWith('0,')) return;
    // stream, dts, pts, duration, size, checksum, and the flags unless they are just KEY
    const [, , pts, , size] = line.split(',', 5).map(Number);
    const flags = Number(/F=(0x\w+)/.exec(line)?.[1] ?? KEY);
    onBytesRead((bytes += size));
    if (flags & DISCARD || size === 0) return;
    const stamp = Number.isSafeInteger(pts) ? pts : NaN;
    scan.packets.push({ stamp, isKey: Boolean(flags & KEY), isCorrupt: Boolean(flags & CORRUPT) });
  };
  const args = ['-v', 'error', ...fileInput(path), '-c', 'copy', '-copytb', '1', '-f', 'framecrc', 'pipe:1'];
  await runFfmpeg(args, readLine, (line) => {
    if (scan.errors.push(line) > KEPT_ERRORS) scan.errors.shift();
  });
  return scan;
}

export interface PictureScan {
  /** In the order in which they are shown. */
  pictures: StampedFrame[];
  hadErrors: boolean;
}

export async function scanPictures(
  path: string,
  options: { seek?: string[]; onCount?: (pictures: number) => void },
): Promise<PictureScan> {
  const { seek = [], onCount } = options;
  const numbers: number[] = [];
  let hadErrors = false;
  const args = [
    ...['-v', 'repeat+error', '-noautorotate', '-skip_loop_filter', 'all', ...seek, ...fileInput(path)],
    ...['-vf', `select='${print('pts')};${print('key')};1',scale=16:16:flags=neighbor,settb=1,setpts=N`],
    ...(await passthroughArguments()),
    // Writing a line a frame, rather than nothing, is what ends ffmpeg if its reader is gone.
    ...['-flush_packets', '1', '-f', 'framecrc', 'pipe:1'],
  ];
  await runFfmpeg(
    args,
    () => onCount?.(numbers.length / 2),
    (line) => {
      const number = printedNumber(line);
      if (number === undefined) hadErrors = true;
      else numbers.push(number === UNKNOWN ? NaN : number);
    },
  );
  const pictures = Array.from({ length: numbers.length >> 1 }, (_, i) => ({
    stamp: numbers[2 * i],
    isKey: numbers[2 * i + 1] === 1,
  }));
  return { pictures, hadErrors };
}
