import type { Point } from '../../../core/geometry/point.ts';
import { InputError } from '../../../core/input-error.ts';
import { newPerson, placeKey } from '../../../core/tracking/key-edits.ts';
import { type Direction, type Leg, legFrom, legsAfterCorrection, takeLeg } from '../../../core/tracking/legs.ts';
import { markOf } from '../../../core/tracking/marked-box.ts';
import { keyAt, nextFreeId, type Person, type Place } from '../../../core/tracking/person.ts';
import type { Box } from '../../../core/tracking/picture.ts';
import type { Stop } from '../../../core/vision/follow.ts';
import type { Sighting } from '../../../core/vision/sighting.ts';
import { call } from '../../state/api.ts';
import { clock } from '../../state/clock.svelte.ts';
import { jobs } from '../../state/jobs.svelte.ts';
import { attempt, Cancelled } from '../../state/notices.svelte.ts';
import { selection } from '../../state/selection.svelte.ts';
import { habits, type Tracking } from './tracking.svelte.ts';

interface Running {
  id: string;
  leg: Leg;
  /** So far. */
  sightings: Sighting[];
  abort: AbortController;
}

/** Runs the tracker for the user, and takes its results into the document. */
export class Assistant {
  /** How the last run ended, in words. */
  outcome = $state.raw<{ id: string; tone: 'info' | 'warning'; text: string }>();
  #running = $state.raw<Running[]>([]);
  readonly #tracking: Tracking;

  constructor(tracking: Tracking) {
    this.#tracking = tracking;
    tracking.video.onOutsideChange = () => this.#abandon();
  }

  get isRunning(): boolean {
    return this.#running.length > 0;
  }

  isFollowing({ id }: Person): boolean {
    return this.#running.some((running) => running.id === id);
  }

  /** A person with what has been seen of them so far, for drawing. */
  withProgress(person: Person): Person {
    const { marking, times } = this.#tracking.video;
    return this.#running
      .filter(({ id }) => id === person.id)
      .reduce((updated, { leg, sightings }) => takeLeg(updated, leg, sightings, marking, times), person);
  }

  /** Keeps what has been followed so far. */
  stop(): void {
    for (const { abort } of this.#running) abort.abort();
  }

  /** Places a keyframe, for a new person if there is none, and tracks again what that correction has put in doubt. */
  mark(person: Person | undefined, frame: number, place: Place): void {
    const marked = this.#place(person, frame, place);
    void attempt(() => this.#track(marked, legsAfterCorrection(marked, frame, this.#tracking.video.times.length)));
  }

  /** Follows the selected person, or a new one, from a box or from whoever is at a point. */
  async follow(frame: number, target: Box | Point, direction: Direction): Promise<void> {
    const { video } = this.#tracking;
    const id = selection.person;
    const box = 'width' in target ? target : await this.#boxAt(frame, target);
    const person = this.#place(video.person(id), frame, { ...markOf(box, video.marking), box });
    await this.#followOn(person, frame, box, direction);
  }

  /** Follows a person on from where they are in this frame. */
  async resume(person: Person, frame: number, direction: Direction): Promise<void> {
    const place = this.#tracking.placeOf(person, frame);
    if (!place)
      throw new InputError(`Person ${person.id} is not seen at frame ${frame}; box them there with the Follow tool.`);
    const box = place.box ?? (await this.#boxAt(frame, place));
    const current = this.#tracking.video.person(person.id);
    if (!current) return;
    const leg = legFrom(
      keyAt(current, frame) ? current : this.#place(current, frame, place),
      frame,
      box,
      direction,
      this.#tracking.video.times.length,
    );
    await this.#track(current, [leg], { shows: true, amends: !keyAt(current, frame) });
  }

  #boxAt(frame: number, { x, y }: Point): Promise<Box> {
    return jobs.finish(call('boxPerson', { video: this.#tracking.video.id, frame, point: { x, y } }));
  }

  #place(person: Person | undefined, frame: number, place: Place): Person {
    const { people, times } = this.#tracking.video;
    const placed = person
      ? placeKey(person, frame, place, times)
      : newPerson(nextFreeId(people), frame, place, times, habits);
    this.#tracking.save(`${person ? 'mark' : 'add'} person ${placed.id}`, placed);
    selection.person = placed.id;
    this.outcome = undefined;
    return placed;
  }

  async #followOn(person: Person, frame: number, box: Box, direction: Direction): Promise<void> {
    const count = this.#tracking.video.times.length;
    const behind = legsAfterCorrection(person, frame, count).filter((leg) => leg.direction !== direction);
    await this.#track(person, [legFrom(person, frame, box, direction, count), ...behind], { shows: true });
  }

  /** With `shows`, the clock goes along with the first leg, unless the user takes it elsewhere. */
  async #track({ id }: Person, legs: Leg[], { shows = false, amends = true } = {}): Promise<void> {
    const { video } = this.#tracking;
    // The results join the edit that started them as one step of undo, unless another has come between.
    let version = amends ? video.version : -1;
    const run = async (leg: Leg, leads: boolean): Promise<void> => {
      const running: Running = { id, leg, sightings: [], abort: new AbortController() };
      const camera = leads ? new Camera(id) : undefined;
      const stop = await this.#run(running, camera);
      if (!this.#running.includes(running)) return;
      this.#running = this.#running.filter((other) => other !== running);
      const person = video.person(id);
      const updated = person && takeLeg(person, leg, running.sightings, video.marking, video.times);
      if (updated && updated !== person) {
        const isNext = version === video.version;
        video.commit(`track person ${id}`, { people: [updated] }, isNext);
        if (isNext || !amends) version = video.version;
      }
      if (stop) this.#report(id, leg, stop, camera);
    };
    await Promise.all(legs.map((leg, index) => run(leg, shows && index === 0)));
  }

  async #run(running: Running, camera?: Camera): Promise<Stop | undefined> {
    this.#running = [...this.#running, running];
    const onPartial = (batch: unknown): void => {
      running.sightings = [...running.sightings, ...(batch as Sighting[])];
      this.#running = [...this.#running];
      camera?.show(running.sightings[running.sightings.length - 1].frame);
    };
    try {
      const request = { video: this.#tracking.video.id, leg: running.leg, settings: habits.followSettings };
      const { sightings, stop } = await jobs.finish(call('trackLeg', request), {
        signal: running.abort.signal,
        onPartial,
      });
      running.sightings = sightings;
      return stop;
    } catch (error) {
      if (error instanceof Cancelled) return undefined;
      this.#running = this.#running.filter((other) => other !== running);
      throw error;
    }
  }

  #report(id: string, { from }: Leg, { reason, frame, message }: Stop, camera?: Camera): void {
    const text = message.replace(/the person/i, (words) => `${words[0] === 'T' ? 'P' : 'p'}erson ${id}`);
    if (reason === 'unsure') {
      this.outcome = { id, tone: 'warning', text };
      camera?.show(frame);
    } else if (camera) {
      this.outcome = { id, tone: 'info', text };
      // That person is done, so the next click is for a new one, who is most likely where this one began.
      if (camera.show(from.frame)) selection.person = undefined;
    }
  }

  /** After an undo, a result would bring back what the user has just taken away. */
  #abandon(): void {
    this.stop();
    this.#running = [];
  }
}

/** Moves the clock along with the tracker, until the user moves it or selects someone else. */
class Camera {
  readonly #person: string;
  #frame: number | undefined = clock.frame;

  constructor(person: string) {
    this.#person = person;
  }

  show(frame: number): boolean {
    const isFree =
      this.#frame === clock.frame &&
      selection.person === this.#person &&
      !clock.playing &&
      selection.workspace === 'track';
    this.#frame = isFree ? frame : undefined;
    if (isFree) clock.seekFrame(frame);
    return isFree;
  }
}
