import { InputError } from '../../core/input-error.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder; check the path',
  ENOTDIR: 'a part of the path is not a folder; check the path',
  EISDIR: 'it is a folder; choose a file',
  EACCES: 'permission is denied; choose another place or change its permissions',
  EPERM: 'permission is denied; choose another place or change its permissions',
  EROFS: 'the drive is read-only; choose another place',
  ENOSPC: 'the disk is full; free some space and try again',
  EDQUOT: 'your share of the disk is full; free some space and try again',
  EFBIG: 'the file would be larger than this drive allows; choose another place',
  EIO: 'the drive failed; check that it is connected',
  EBUSY: 'another program is using it; close it there and try again',
  ENAMETOOLONG: 'the name is too long; shorten it',
};

/** Puts a file system error into words. Any other error is given back as it is. */
export function fileFault(verb: 'read' | 'write', path: string, error: unknown): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError(`Cannot ${verb} ${path}: ${cause}.`) : error;
}
