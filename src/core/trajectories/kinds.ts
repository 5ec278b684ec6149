import { count } from '../facts.ts';
import type { Size, Track } from './recording.ts';

/** The ways of moving that models tell apart. */
export type Mover = 'walker' | 'bicycle' | 'tricycle' | 'car';

export interface Kind {
  label: string;
  /** The usual one, for a track that has none of its own. */
  size: Size;
  movesLike: Mover;
  /** What files call it, in lower case, besides its own name. */
  aliases: string[];
}

const kind = (label: string, length: number, width: number, movesLike: Mover, aliases: string): Kind => ({
  label,
  size: { length, width },
  movesLike,
  aliases: aliases.split(', '),
});

export const KINDS = {
  walker: kind('Walker', 0.4, 0.4, 'walker', 'pedestrian, ped, person, human'),
  skater: kind('Skater', 0.8, 0.5, 'bicycle', 'skateboarder, skateboard'),
  bicycle: kind('Bicycle', 1.8, 0.6, 'bicycle', 'biker, bike, cyclist, bicyclist, cycle'),
  motorcycle: kind('Motorcycle', 2.2, 0.8, 'bicycle', 'motorbike, motorcyclist, moped'),
  tricycle: kind('Tricycle', 2.6, 1.2, 'tricycle', 'trike, rickshaw'),
  cart: kind('Cart', 2.4, 1.2, 'tricycle', 'golf cart, buggy'),
  car: kind('Car', 4.5, 1.8, 'car', 'veh, vehicle, auto, automobile, taxi, van'),
  truck: kind('Truck', 10, 2.5, 'car', 'lorry, truck_bus, trailer'),
  bus: kind('Bus', 12, 2.55, 'car', 'coach'),
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

const NAMES = new Map(
  Object.entries(KINDS).flatMap(([name, { aliases }]) => [name, ...aliases].map((alias) => [alias, name as KindName])),
);

/** The kind that a file's label stands for, such as "Biker" or "veh". */
export function kindNamed(label: string): KindName | undefined {
  return (
    NAMES.get(label.trim().toLowerCase()) ??
    NAMES.get(
      label
        .normalize('NFKC')
        .toLowerCase()
        .replace(/s?\.?$/, ''),
    )
  );
}

/** A track or population without a kind, or with a label that we do not know, counts as a walker. */
export function kindOf({ kind }: Pick<Track, 'kind'>): KindName {
  return (kind && kindNamed(kind)) || 'walker';
}

/** "Person 7" or "Bus 12". */
export function nameOf(track: Pick<Track, 'id' | 'kind'>): string {
  const name = kindOf(track);
  return `${name === 'walker' ? 'Person' : KINDS[name].label} ${track.id}`;
}

/** One whose track is not at hand, as while it loads, is taken for a person. */
export function nameAmong(tracks: readonly Track[], id: string): string {
  return nameOf(tracks.find((track) => track.id === id) ?? { id });
}

export function sizeOf(track: Pick<Track, 'kind' | 'size'>): Size {
  return track.size ?? KINDS[kindOf(track)].size;
}

/** "Walker 113, car 3". */
export function kindsText(counts: Partial<Record<KindName, number>> = {}): string {
  return Object.entries(counts)
    .map(([name, number], index) => `${index ? name : KINDS[name as KindName].label} ${count(number)}`)
    .join(', ');
}
