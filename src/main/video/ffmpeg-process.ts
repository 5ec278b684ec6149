import { type ChildProcess, spawn } from 'node:child_process';
import { devNull } from 'node:os';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { InputError } from '../../core/input-error.ts';
import { findFfmpeg } from './find-ffmpeg.ts';

export interface FfmpegProcess {
  input: Writable;
  output: Readable;
  /** Settles once the process is gone and its log has been read. Rejects if it could not start or was stopped. */
  ended: Promise<{ succeeded: boolean }>;
  stop(): void;
}

const running = new Set<FfmpegProcess>();

/** Stops the processes of this thread. Those of a terminated worker end by themselves, as their pipes close. */
export function stopAllFfmpeg(): void {
  for (const ffmpeg of running) ffmpeg.stop();
}
process.once('exit', stopAllFfmpeg);

export function runningFfmpegCount(): number {
  return running.size;
}

function endOf(child: ChildProcess): FfmpegProcess['ended'] {
  return new Promise((resolve, reject) => {
    child.on('error', ({ message }) => {
      reject(new InputError(`ffmpeg could not be run (${message}); set FFMPEG_BIN to one that works.`));
    });
    child.once('close', (code, signal) => {
      if (child.killed) reject(new Error('ffmpeg was stopped.'));
      else if (signal)
        reject(
          new InputError(`ffmpeg crashed or was killed (${signal}); try again, or set FFMPEG_BIN to another version.`),
        );
      else resolve({ succeeded: code === 0 });
    });
  });
}

/** The only place that starts ffmpeg. The caller must read `output` to its end, or call `stop`. */
export function startFfmpeg(args: string[], onLogLine: (line: string) => void, signal?: AbortSignal): FfmpegProcess {
  signal?.throwIfAborted();
  const child = spawn(findFfmpeg(), ['-hide_banner', '-nostdin', '-nostats', ...args], {
    windowsHide: true,
    // Static Linux builds crash on MPEG-TS when they load the system's cached character sets; GCONV_PATH stops that.
    env: { GCONV_PATH: devNull, ...process.env, AV_LOG_FORCE_NOCOLOR: '1' },
  });
  createInterface({ input: child.stderr }).on('line', onLogLine);
  // A broken pipe only means that ffmpeg has ended, and `ended` says how.
  child.stdin.on('error', () => undefined);

  const stop = (): void => {
    // A gentler signal is not heard while ffmpeg waits on a full pipe.
    child.kill('SIGKILL');
    child.stdin.destroy();
    child.stdout.destroy();
  };
  const ffmpeg = { input: child.stdin, output: child.stdout, ended: endOf(child), stop };
  const forget = (): void => {
    running.delete(ffmpeg);
    signal?.removeEventListener('abort', stop);
  };
  running.add(ffmpeg);
  signal?.addEventListener('abort', stop);
  ffmpeg.ended.then(forget, forget);
  return ffmpeg;
}

/** Runs ffmpeg to its end, and says whether it succeeded. A listener that throws stops it. */
export async function runFfmpeg(
  args: string[],
  onOutputLine: (line: string) => void,
  onLogLine: (line: string) => void,
): Promise<boolean> {
  const ffmpeg = startFfmpeg(args, onLogLine);
  try {
    let unfinished = '';
    for await (const chunk of ffmpeg.output.setEncoding('utf8')) {
      const lines = (unfinished + chunk).split(/\r?\n/);
      unfinished = lines.pop() ?? '';
      for (const line of lines) onOutputLine(line);
    }
    return (await ffmpeg.ended).succeeded;
  } finally {
    ffmpeg.stop();
  }
}

const passthroughOptions = new Map<string, string>();

/** Output options under which ffmpeg neither repeats nor drops frames. Their name changed in version 5.1. */
export async function passthroughArguments(): Promise<string[]> {
  const program = findFfmpeg();
  let option = passthroughOptions.get(program);
  if (!option) {
    const help = await text(startFfmpeg(['-h', 'long'], () => undefined).output);
    option = /^-fps_mode/m.test(help) ? '-fps_mode' : '-vsync';
    passthroughOptions.set(program, option);
  }
  return [option, 'passthrough'];
}
