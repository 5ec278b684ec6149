import type { AnimationRequest } from '../../core/formats/gltf/animation.ts';
import type { Progress } from '../../core/progress.ts';
import { writeWhole } from './write-file.ts';

/** One file either way: binary, or JSON with its buffer inside. Gives notes for the user. */
export async function writeAnimation(
  { path, isBinary, ...request }: AnimationRequest & { path: string; isBinary: boolean },
  progress: Progress,
): Promise<string[]> {
  // Loaded on first use, to keep start-up quick.
  const [{ NodeIO }, { animationOf }] = await Promise.all([
    import('@gltf-transform/core'),
    import('../../core/formats/gltf/animation.ts'),
  ]);
  const { document, notes } = animationOf(request, progress);
  if (isBinary) {
    await writeWhole(path, await new NodeIO().writeBinary(document));
    return notes;
  }
  const { json, resources } = await new NodeIO().writeJSON(document);
  for (const buffer of json.buffers ?? []) {
    buffer.uri = `data:application/octet-stream;base64,${Buffer.from(resources[buffer.uri ?? '']).toString('base64')}`;
  }
  await writeWhole(path, [JSON.stringify(json)]);
  return notes;
}
