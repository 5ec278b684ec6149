// All that the page knows of the back end. It imports these as types only.
import type { z } from 'zod';
import type { procedures } from './procedure-routes.ts';

export type { TracksFile, TracksOutline, TracksRead } from '../files/read-tracks.ts';
export type { LayoutChoices } from '../files/remembered-layouts.ts';
export type { Job, Started } from '../jobs/job.ts';
export type { AppEvent, AppState, FileChoice } from './session.ts';

export type ProcedureName = keyof typeof procedures;
export type InputOf<Name extends ProcedureName> = z.input<(typeof procedures)[Name]['input']>;
export type OutputOf<Name extends ProcedureName> = Awaited<ReturnType<(typeof procedures)[Name]['run']>>;
