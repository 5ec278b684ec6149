import type { BoxFormat } from './box-format.ts';
import { readCvat } from './cvat-read.ts';
import { writeCvat } from './cvat-write.ts';

export const cvat: BoxFormat = {
  label: 'CVAT for video',
  extension: 'xml',
  recognises: (text) => /<annotations[\s>]/.test(text.slice(0, 2000)),
  read: readCvat,
  write: writeCvat,
};
