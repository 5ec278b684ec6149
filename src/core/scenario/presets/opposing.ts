import type { Point } from '../../geometry/point.ts';
import type { WrittenScenario } from '../schema.ts';
import { type Preset, tidy } from './preset.ts';

/** Metres between neighbours at the start. */
const SPACING = 1;
const LEAST_RADIUS = 6;

/** People stand in ranks on each side of a centre, and each makes for the same place in the rank opposite. */
function facingSides(sides: number, agents: number): WrittenScenario {
  const abreast = Math.ceil(Math.sqrt(agents / sides));
  return {
    agents: Array.from({ length: agents }, (_, i) => {
      const angle = Math.PI + (2 * Math.PI * (i % sides)) / sides;
      const place = Math.floor(i / sides);
      const out = LEAST_RADIUS + SPACING * ((abreast - 1) / 2 + Math.floor(place / abreast));
      const across = SPACING * ((place % abreast) - (abreast - 1) / 2);
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
      const at = (along: number): Point => tidy(along * cos - across * sin, along * sin + across * cos);
      return { id: String(i + 1), position: at(out), goal: at(-out) };
    }),
  };
}

export const twoOpposing: Preset = {
  label: 'Two opposing',
  help: 'Two sides change places, head-on.',
  agents: 2,
  write: (agents) => facingSides(2, agents),
};

export const fourOpposing: Preset = {
  label: 'Four opposing',
  help: 'Four sides change places through one centre.',
  agents: 4,
  write: (agents) => facingSides(4, agents),
};

export const circle: Preset = {
  label: 'Circle',
  help: 'Everyone on a circle walks to the point opposite.',
  agents: 14,
  write(agents) {
    const radius = Math.max(LEAST_RADIUS, (agents * SPACING) / (2 * Math.PI));
    return {
      agents: Array.from({ length: agents }, (_, i) => {
        const angle = (2 * Math.PI * i) / agents;
        const [x, y] = [radius * Math.cos(angle), radius * Math.sin(angle)];
        return { id: String(i + 1), position: tidy(x, y), goal: tidy(-x, -y) };
      }),
    };
  },
};
