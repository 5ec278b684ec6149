import { expect, test, vi } from 'vitest';
import { paintDestinations } from '../../src/core/drawing/destinations.ts';
import type { Pen } from '../../src/core/drawing/pen.ts';

test('a destination in view is a ring, and a far one an arrow at the edge that points to it', () => {
  const pen = { beginPath() {}, stroke() {}, moveTo() {}, lineTo: vi.fn(), arc: vi.fn() };
  const view = { width: 200, height: 100, scale: 10, offsetX: 100, offsetY: 50, yUp: true };
  const destinations = [
    { x: 2, y: 1 },
    { x: 0, y: -271_090 },
  ];
  paintDestinations(pen as unknown as Pen, view, destinations, 'grey');
  expect(pen.arc.mock.calls.map(([x, y]) => [x, y])).toEqual([[120, 40]]);
  expect(pen.lineTo.mock.calls[0]).toEqual([100, expect.closeTo(92)]);
});
