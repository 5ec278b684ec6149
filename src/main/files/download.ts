import { createHash } from 'node:crypto';
import { mkdir, readFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../../core/input-error.ts';
import { fileFault } from './file-fault.ts';
import { writeWhole } from './write-file.ts';

export interface PinnedFile {
  url: string;
  bytes: number;
  sha256: string;
  /** Its place below FOOTFALL_DATASETS. */
  local: string;
}

export interface Fetching {
  cacheFolder: string;
  datasetsFolder?: string;
  signal: AbortSignal;
  progress: (done: number) => void;
}

/** Milliseconds. The largest file in the catalogue is about 3 MB. */
const PATIENCE = 120_000;

/** The path of a copy whose checksum is right: from the datasets folder, from the cache, or newly downloaded. */
export async function obtain(file: PinnedFile, fetching: Fetching): Promise<string> {
  const { cacheFolder, datasetsFolder } = fetching;
  const isRight = (bytes: Uint8Array): boolean => createHash('sha256').update(bytes).digest('hex') === file.sha256;
  const contentOf = (path: string): Promise<Buffer | undefined> => readFile(path).catch(() => undefined);

  const local = datasetsFolder && join(datasetsFolder, file.local);
  const localBytes = local && (await contentOf(local));
  if (localBytes) {
    if (isRight(localBytes)) return local;
    throw new InputError(
      `${local} does not have the published checksum; replace it, or import it as a file of your own.`,
    );
  }
  const cached = join(cacheFolder, `${file.sha256.slice(0, 16)}-${basename(file.local)}`);
  const cachedBytes = await contentOf(cached);
  if (cachedBytes && isRight(cachedBytes)) return cached;

  const bytes = await download(file, fetching);
  if (!isRight(bytes))
    throw new InputError(
      `${file.url} does not have the published checksum and was discarded; try again, or on another network.`,
    );
  await mkdir(cacheFolder, { recursive: true }).catch((error) =>
    Promise.reject(fileFault('write', cacheFolder, error)),
  );
  await writeWhole(cached, bytes);
  return cached;
}

async function download({ url, bytes: expected }: PinnedFile, { signal, progress }: Fetching): Promise<Buffer> {
  const pieces: Uint8Array[] = [];
  let received = 0;
  try {
    const response = await fetch(url, { signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE)]) });
    if (!response.ok || !response.body)
      throw new InputError(`${url} answered with status ${response.status}; try again later.`);
    for await (const piece of response.body) {
      pieces.push(piece);
      received += piece.length;
      // It can no longer be the right file, and the checksum will say so.
      if (received > expected) break;
      progress(received / expected);
    }
  } catch (error) {
    if (error instanceof InputError || signal.aborted) throw error;
    const cause = received ? `broke off after ${received} of ${expected} bytes` : 'could not be made';
    throw new InputError(
      `The connection to ${new URL(url).host} ${cause}; check the network and try again, or set FOOTFALL_DATASETS to a folder with the files.`,
    );
  }
  return Buffer.concat(pieces);
}
