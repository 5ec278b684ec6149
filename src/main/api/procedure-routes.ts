import { Hono } from 'hono';
import type { z } from 'zod';
import { pack } from '../../core/formats/packed.ts';
import { InputError } from '../../core/input-error.ts';
import type { Procedure } from './procedure.ts';
import { animationProcedures } from './procedures/animations.ts';
import { debugProcedures } from './procedures/debug.ts';
import { batchProcedures } from './procedures/batches.ts';
import { classifierProcedures } from './procedures/classifier.ts';
import { comparisonProcedures } from './procedures/comparisons.ts';
import { fileProcedures } from './procedures/files.ts';
import { graphProcedures } from './procedures/graphs.ts';
import { groupProcedures } from './procedures/groups.ts';
import { learningProcedures } from './procedures/learning.ts';
import { modelProcedures } from './procedures/models.ts';
import { playbackProcedures } from './procedures/playback.ts';
import { projectProcedures } from './procedures/project.ts';
import { scenarioEditorProcedures } from './procedures/scenario-editor.ts';
import { serverProcedures } from './procedures/server.ts';
import { tagProcedures } from './procedures/tags.ts';
import { tracksFileProcedures } from './procedures/tracks-files.ts';
import { videoProcedures } from './procedures/videos.ts';
import { workflowProcedures } from './procedures/workflow.ts';
import type { Session } from './session.ts';

export const procedures = {
  ...projectProcedures,
  ...fileProcedures,
  ...tracksFileProcedures,
  ...videoProcedures,
  ...tagProcedures,
  ...groupProcedures,
  ...scenarioEditorProcedures,
  ...workflowProcedures,
  ...playbackProcedures,
  ...modelProcedures,
  ...graphProcedures,
  ...debugProcedures,
  ...animationProcedures,
  ...comparisonProcedures,
  ...batchProcedures,
  ...classifierProcedures,
  ...learningProcedures,
  ...serverProcedures,
};

/** JSON in. Out comes CBOR if it is asked for, which carries typed arrays and NaN, and otherwise JSON. */
export function procedureRoutes(session: Session): Hono {
  const routes = new Hono();
  for (const [name, { input, run }] of Object.entries<Procedure<z.ZodRawShape, unknown>>(procedures)) {
    routes.post(`/${name}`, async (context) => {
      const parsed = input.safeParse(await context.req.json().catch(() => undefined));
      if (!parsed.success) {
        const [{ path, message }] = parsed.error.issues;
        throw new InputError(`Check ${path.join('.') || 'the request'}: ${message}.`);
      }
      const output = await run(session, parsed.data);
      session.announceChanges();
      if (context.req.header('Accept') === 'application/cbor') {
        return context.body(new Uint8Array(pack(output)), 200, { 'Content-Type': 'application/cbor' });
      }
      const json = JSON.stringify(output ?? null, (_, value) =>
        ArrayBuffer.isView(value) ? [...(value as Float64Array)] : value,
      );
      return context.body(json, 200, { 'Content-Type': 'application/json' });
    });
  }
  return routes;
}
