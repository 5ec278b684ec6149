import type { Crowd, Entrant } from '../crowd.ts';

/** Who has which place in the crowd's arrays, in a run where places are used again. */
export class Roster {
  private readonly crowd: Crowd;
  /** A ring of the free places. The longest free goes first, so that a place's stream of draws is seldom repeated. */
  private readonly vacancies: Int32Array;
  private firstVacancy = 0;
  private vacant: number;
  /** Each stretch of a recorded person has a place of its own under the one id. */
  private readonly places = new Map<string, number[]>();
  /** Models remember a party by its places, so those are held until the last of it has gone. */
  private readonly parties = new Map<number, { members: readonly number[]; remaining: number }>();

  constructor(crowd: Crowd) {
    this.crowd = crowd;
    this.vacant = crowd.capacity;
    this.vacancies = new Int32Array(crowd.capacity).map((_, place) => place);
  }

  get free(): number {
    return this.vacant;
  }

  /** In the scene, or yet to come in. */
  has(id: string): boolean {
    return this.places.has(id);
  }

  /** Undefined unless they are in the scene. */
  placeOf(id: string): number | undefined {
    return this.places.get(id)?.find((agent) => this.crowd.isWalking[agent]);
  }

  /** Needs as many free places, and gives them. The first entrants of a run get 0, 1, 2 and so on. */
  enrol(entrants: readonly Entrant[]): number[] {
    return entrants.map((entrant) => {
      const agent = this.vacancies[this.firstVacancy];
      this.firstVacancy = (this.firstVacancy + 1) % this.vacancies.length;
      this.vacant--;
      this.crowd.enrol(agent, entrant);
      this.places.set(entrant.id, [...(this.places.get(entrant.id) ?? []), agent]);
      return agent;
    });
  }

  /** Enrols people who keep together. */
  enrolParty(entrants: readonly Entrant[]): number[] {
    const members = this.enrol(entrants);
    for (const agent of members) this.crowd.agents[agent].companions = members.filter((other) => other !== agent);
    this.join(members);
    return members;
  }

  join(members: readonly number[]): void {
    const party = { members, remaining: members.length };
    for (const agent of members) this.parties.set(agent, party);
    this.crowd.join(members);
  }

  /** They no longer keep up with their party, nor it with them. */
  separate(agent: number): void {
    this.crowd.join(this.crowd.partyOf(agent).slice(1));
    this.crowd.join([agent]);
  }

  release(agent: number): void {
    const { id } = this.crowd.agents[agent];
    const others = (this.places.get(id) as number[]).filter((other) => other !== agent);
    if (others.length > 0) this.places.set(id, others);
    else this.places.delete(id);
    const party = this.parties.get(agent) ?? { members: [agent], remaining: 1 };
    this.parties.delete(agent);
    if (--party.remaining > 0) return;
    for (const member of party.members) {
      this.vacancies[(this.firstVacancy + this.vacant++) % this.vacancies.length] = member;
    }
  }
}
