import type { Footage, NumberedPicture, Picture } from './picture.ts';

/**
 * Following one person after another passes over the same frames, and decoding them takes longer than the tracking.
 * This keeps up to `budget` bytes of the pictures that were last used. Readers must not change them.
 */
export function rememberedFootage(footage: Footage, budget: number): Footage {
  // A Map keeps the order of insertion, so its first entry is the one that has gone unused for longest.
  const kept = new Map<string, Picture>();
  let bytes = 0;

  function keep(key: string, picture: Picture): void {
    if (!kept.delete(key)) bytes += picture.data.length;
    kept.set(key, picture);
    for (const [oldest, { data }] of kept) {
      if (bytes <= budget) break;
      kept.delete(oldest);
      bytes -= data.length;
    }
  }

  async function* pictures(
    from: number,
    to: number,
    { width = footage.width, every = 1 } = {},
  ): AsyncGenerator<NumberedPicture> {
    const step = from <= to ? every : -every;
    let frame = from;
    for (; (to - frame) * step >= 0; frame += step) {
      const picture = kept.get(`${width} ${frame}`);
      if (!picture) break;
      keep(`${width} ${frame}`, picture);
      yield { frame, picture };
    }
    if ((to - frame) * step < 0) return;
    // Once the decoder runs it goes on to the end, since starting it again costs more than the frames that it repeats.
    for await (const decoded of footage.pictures(frame, to, { width, every })) {
      keep(`${width} ${decoded.frame}`, decoded.picture);
      yield decoded;
    }
  }

  return { ...footage, pictures };
}
