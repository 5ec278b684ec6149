// The entry point of each further thread of a run.
import { workerData } from 'node:worker_threads';
import { type Briefing, helpWithRun } from '../../core/simulation/engine.ts';

helpWithRun(workerData as Briefing);
