import { type Graph, secondsByBehaviour } from '../graph/graph.ts';
import { InputError } from '../input-error.ts';
import { type Random, weightedIndex } from '../random.ts';
import type { Population } from '../scenario/format.ts';
import { bitOf, habitsOf } from './habits.ts';

/** Lets a party take a behaviour that the examples never show in a party of its size, when no other is left. */
const UNSEEN = 1e-6;

/** Shares a population out among behaviours: those of its mix, or else those that its graph was built from. */
export class Blend {
  private readonly parts: { behaviour: string; share: number; partyShares: number[] }[];
  private readonly isAskedFor: boolean;

  constructor({ mix = [], name }: Population, graph: Graph) {
    const asked = mix.filter(({ share }) => share > 0);
    this.isAskedFor = asked.length > 0;
    const seconds = this.isAskedFor || graph.keptBehaviours?.length ? secondsByBehaviour(graph) : {};
    const tagged = Object.keys(seconds).filter((behaviour) => seconds[behaviour] > 0);
    const lacking = asked.find(({ behaviour }) => !tagged.some((one) => bitOf(graph, one) === bitOf(graph, behaviour)));
    if (lacking) {
      const has = tagged.length > 0 ? `only ${tagged.join(', ')}` : 'no tags';
      throw new InputError(
        `The population "${name}" is to show "${lacking.behaviour}", but its graph has ${has}; tag that behaviour and build the graph again, or take it out of the mix.`,
      );
    }
    const kept = tagged.filter((behaviour) => graph.keptBehaviours?.includes(behaviour));
    const shares = this.isAskedFor ? asked : kept.map((behaviour) => ({ behaviour, share: seconds[behaviour] }));
    this.parts = shares.map((part) => ({ ...part, partyShares: habitsOf(graph, part.behaviour).partyShares }));
  }

  /** Relative numbers of parties by size, such that the shares come out as shares of people. A mix overrules `own`. */
  groupSizes(own: number[]): number[] {
    const { parts } = this;
    if (parts.length === 0 || (!this.isAskedFor && own.length > 1)) return own;
    return parts[0].partyShares.map(
      (_, i) => parts.reduce((sum, { share, partyShares }) => sum + share * partyShares[i], 0) / (i + 1),
    );
  }

  /** Undefined for a population without behaviours. `size` is left out where the blend had no say in it. */
  behaviourOf(random: Random, size?: number): string | undefined {
    if (this.parts.length === 0) return undefined;
    const weights = this.parts.map(({ share, partyShares }) => share * (size ? partyShares[size - 1] || UNSEEN : 1));
    return this.parts[weightedIndex(random, weights)].behaviour;
  }
}
