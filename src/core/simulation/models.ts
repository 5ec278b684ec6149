import type { Model } from './model.ts';
import { pag } from './pag/pag.ts';

export const models: Record<string, Model> = { pag };
