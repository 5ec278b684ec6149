import type { Memory } from '../memory.ts';

/** Does the part of a step that falls to the numbers from..to − 1. */
export type Chore = (from: number, to: number) => void;

/** Numbers in one share of a chore: small enough to even out the threads, large enough to be worth claiming. */
const SHARE = 64;
/** Milliseconds after which a thread that has not finished its share is taken to have died. */
const PATIENCE = 120_000;
/** About half a millisecond's worth. */
const LOOKS = 50_000;

/** Places on the board. Shares are counted through the whole run, so that a late thread cannot claim an old one. */
const OFFERED = 0;
const CLAIMED = 1;
const FINISHED = 2;
const CHORE = 3;
const COUNT = 4;
const TAKEN_BY_HELP = 5;
const FAILED = 6;
const DISMISSED = -1;

/** Spreads chores over whichever threads have joined. Each thread has its own `Crew` on the same memory. */
export class Crew {
  private readonly board: Int32Array;
  private readonly chores: readonly Chore[];
  private readonly hasHelp: boolean;

  constructor(chores: readonly Chore[], memory: Memory) {
    this.board = memory.take(Int32Array, FAILED + 1);
    this.chores = chores;
    this.hasHelp = !(this.board.buffer instanceof ArrayBuffer);
  }

  /** On the run's own thread. Returns when the chore is done for all the numbers below `count`. */
  carryOut(chore: Chore, count: number): void {
    const { board } = this;
    if (!this.hasHelp || count <= 2 * SHARE) return chore(0, count);
    const offered = board[OFFERED] + Math.ceil(count / SHARE);
    board[CHORE] = this.chores.indexOf(chore);
    board[COUNT] = count;
    board[TAKEN_BY_HELP] = 0;
    Atomics.store(board, OFFERED, offered);
    Atomics.notify(board, OFFERED);
    let taken = 0;
    this.takeShares(offered, () => taken++);
    for (let finished; (finished = Atomics.load(board, FINISHED)) < offered;) {
      if (!this.waitWhile(FINISHED, finished, PATIENCE)) Atomics.store(board, FAILED, 1);
      if (Atomics.load(board, FAILED)) break;
    }
    if (Atomics.load(board, FAILED)) throw new Error('A thread of the simulation failed; run it again on one thread.');
  }

  /** On a further thread. Returns once the crew is dismissed. */
  help(): void {
    const { board } = this;
    // The run's own thread works from the start, so that each keeps much the same agents, and them in its cache.
    const fromEnd = (): number => Math.ceil(board[COUNT] / SHARE) - 1 - Atomics.add(board, TAKEN_BY_HELP, 1);
    for (let offered; (offered = Atomics.load(board, OFFERED)) !== DISMISSED;) {
      this.takeShares(offered, fromEnd);
      this.waitWhile(OFFERED, offered, Infinity);
    }
  }

  dismiss(): void {
    if (!this.hasHelp) return;
    Atomics.store(this.board, OFFERED, DISMISSED);
    Atomics.notify(this.board, OFFERED);
  }

  /** False if it waited in vain. Most waits are shorter than it takes to wake a sleeping core, so it first looks on. */
  private waitWhile(place: number, value: number, milliseconds: number): boolean {
    for (let look = 0; look < LOOKS; look++) if (Atomics.load(this.board, place) !== value) return true;
    return Atomics.wait(this.board, place, value, milliseconds) !== 'timed-out';
  }

  private takeShares(offered: number, nextShare: () => number): void {
    const { board } = this;
    for (let share; (share = Atomics.load(board, CLAIMED)) < offered;) {
      if (Atomics.compareExchange(board, CLAIMED, share, share + 1) !== share) continue;
      const from = nextShare() * SHARE;
      try {
        this.chores[board[CHORE]](from, Math.min(board[COUNT], from + SHARE));
      } catch (error) {
        Atomics.store(board, FAILED, 1);
        throw error;
      } finally {
        if (Atomics.add(board, FINISHED, 1) + 1 === offered) Atomics.notify(board, FINISHED);
      }
    }
  }
}
