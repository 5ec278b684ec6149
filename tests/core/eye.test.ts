import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Layout } from '../../src/core/geometry/layout.ts';
import { resolveSettings } from '../../src/core/parameters.ts';
import { Eye } from '../../src/core/perception/eye.ts';
import { perceptionParameters } from '../../src/core/perception/parameters.ts';

test('every ray that passes through a person ends on them, at any bearing and field of view', () => {
  const share = fc.integer({ min: 0, max: 1e4 }).map((n) => n / 1e4);
  const view = fc.record({ fieldOfView: fc.constantFrom(30, 120, 200, 350, 360), rays: fc.constantFrom(16, 32, 128) });
  fc.assert(
    fc.property(view, share, share, (given, round, out) => {
      const eye = new Eye(resolveSettings(perceptionParameters, given));
      const [bearing, range] = [2 * Math.PI * round, 0.26 + 3.5 * out ** 2];
      eye.open({ x: 0, y: 0 }, 0, new Layout([]));
      eye.seePerson(range * Math.cos(bearing), range * Math.sin(bearing));
      eye.angles.forEach((angle, ray) => {
        const [along, aside] = [range * Math.cos(angle - bearing), range * Math.sin(angle - bearing)];
        const expected = along > 0 && Math.abs(aside) < 0.25 ? along - Math.sqrt(0.25 ** 2 - aside ** 2) : 4;
        expect(eye.distances[ray]).toBeCloseTo(expected, 5);
      });
    }),
    { numRuns: 400 },
  );
});
