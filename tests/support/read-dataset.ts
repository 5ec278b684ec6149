import { type FileFacts, readTrajectories } from '../../src/core/formats/read-trajectories.ts';
import { parseFile } from '../../src/main/files/read-text.ts';
import { dataset } from './datasets.ts';

export function readDataset(path: string, facts: FileFacts = {}) {
  return parseFile(dataset(path), (text) => readTrajectories(text, facts).recording);
}
