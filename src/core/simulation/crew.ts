import type { Memory } from '../memory.ts';

/** Does the part of a step that falls to the numbers from..to − 1. */
export type Chore = (from: number, to: number) => void;

/** Numbers in one share of a chore: small enough to even out the threads, large enough to be worth claiming. */
const SHARE = 64;
/** Milliseconds after which a thread that has not finished its share is taken to have died. */
const PATIENCE = 120_000;

/** Places on the board. Shares are counted through the whole run, so that a late thread cannot claim an old one. */
const OFFERED = 0;
const CLAIMED = 1;
const FINISHED = 2;
const CHORE = 3;
const COUNT = 4;
const FIRST_SHARE = 5;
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
    board[FIRST_SHARE] = board[OFFERED];
    Atomics.store(board, OFFERED, offered);
    Atomics.notify(board, OFFERED);
    this.takeShares(offered);
    for (let finished; (finished = Atomics.load(board, FINISHED)) < offered;) {
      if (Atomics.wait(board, FINISHED, finished, PATIENCE) === 'timed-out') Atomics.store(board, FAILED, 1);
      if (Atomics.load(board, FAILED)) break;
    }
    if (Atomics.load(board, FAILED)) throw new Error('A thread of the simulation failed; run it again on one thread.');
  }

  /** On a further thread. Returns once the crew is dismissed. */
  help(): void {
    const { board } = this;
    for (let offered; (offered = Atomics.load(board, OFFERED)) !== DISMISSED;) {
      this.takeShares(offered);
      Atomics.wait(board, OFFERED, offered);
    }
  }

  dismiss(): void {
    if (!this.hasHelp) return;
    Atomics.store(this.board, OFFERED, DISMISSED);
    Atomics.notify(this.board, OFFERED);
  }

  private takeShares(offered: number): void {
    const { board } = this;
    for (let share; (share = Atomics.load(board, CLAIMED)) < offered;) {
      if (Atomics.compareExchange(board, CLAIMED, share, share + 1) !== share) continue;
      const from = (share - board[FIRST_SHARE]) * SHARE;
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
