import { box, type Preset } from './preset.ts';

/** Metres. */
const BLOCK = { width: 24, height: 14 };
const STREET = 7;
/** Four by four blocks hold the paper's 300 people. */
const PEOPLE_PER_BLOCK = 19;

export const manhattan: Preset = {
  label: 'Manhattan blocks',
  help: 'People start all over a grid of streets, and each makes for the end of one of them.',
  agents: 300,
  write(agents) {
    const blocks = Math.max(2, Math.ceil(Math.sqrt(agents / PEOPLE_PER_BLOCK)));
    const [pitchX, pitchY] = [BLOCK.width + STREET, BLOCK.height + STREET];
    const [width, height] = [blocks * pitchX + STREET, blocks * pitchY + STREET];
    const streets = Array.from({ length: blocks + 1 }, (_, i) => i);
    const inner = streets.slice(1, -1);
    const exits = [
      ...inner.flatMap((i) => [0.5, height - 0.5].map((y) => box(i * pitchX + STREET / 2, y, STREET, 1))),
      ...inner.flatMap((i) => [0.5, width - 0.5].map((x) => box(x, i * pitchY + STREET / 2, 1, STREET))),
    ];
    return {
      floor: [
        {
          name: 'Streets',
          points: [
            [0, 0],
            [width, 0],
            [width, height],
            [0, height],
          ],
        },
      ],
      obstacles: streets.slice(1).flatMap((column) =>
        streets.slice(1).map((row) => ({
          name: `Block ${column}, ${row}`,
          ...box(column * pitchX - BLOCK.width / 2, row * pitchY - BLOCK.height / 2, BLOCK.width, BLOCK.height),
        })),
      ),
      fills: [
        {
          id: 'streets',
          name: 'Everyone',
          area: box(width / 2, height / 2, width - 4, height - 4),
          count: agents,
          groupSizes: [4, 1],
        },
      ],
      exits: exits.map((area) => ({ area })),
      routes: exits.map((_, i) => ({ from: 'streets', to: `exit-${i + 1}` })),
    };
  },
};
