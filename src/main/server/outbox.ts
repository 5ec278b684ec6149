import type { WebSocket } from 'ws';

/** Frames that may wait for a client. A further one pushes out the oldest. */
const MOST_FRAMES = 2;
/** Replies and events cannot be dropped, so a client that leaves this many messages or bytes of them unread is. */
const MOST_UNREAD = { messages: 10_000, bytes: 32 * 2 ** 20 };

interface Letter {
  data: string | Uint8Array;
  isBinary: boolean;
  isFrame: boolean;
}

/** What is yet to be sent to one client, in order and within bounds. */
export class Outbox {
  droppedFrames = 0;
  readonly #socket: Pick<WebSocket, 'send'>;
  readonly #onOverflow: () => void;
  readonly #letters = new Set<Letter>();
  readonly #frames: Letter[] = [];
  #textBytes = 0;
  #isSending = false;

  constructor(socket: Pick<WebSocket, 'send'>, onOverflow: () => void) {
    this.#socket = socket;
    this.#onOverflow = onOverflow;
  }

  post(text: string): void {
    if (this.#letters.size >= MOST_UNREAD.messages || this.#textBytes >= MOST_UNREAD.bytes) return this.#onOverflow();
    this.#textBytes += text.length;
    this.#letters.add({ data: text, isBinary: false, isFrame: false });
    this.#sendNext();
  }

  postFrame(bytes: Uint8Array, isBinary: boolean): void {
    const letter = { data: bytes, isBinary, isFrame: true };
    if (this.#frames.push(letter) > MOST_FRAMES) {
      this.#letters.delete(this.#frames.shift() as Letter);
      this.droppedFrames++;
    }
    this.#letters.add(letter);
    this.#sendNext();
  }

  /** One at a time, because what the socket has been given can no longer be dropped. */
  #sendNext(): void {
    if (this.#isSending) return;
    const [letter] = this.#letters;
    if (!letter) return;
    this.#letters.delete(letter);
    if (letter.isFrame) this.#frames.shift();
    else this.#textBytes -= letter.data.length;
    this.#isSending = true;
    this.#socket.send(letter.data, { binary: letter.isBinary }, (error) => {
      if (error) return;
      this.#isSending = false;
      this.#sendNext();
    });
  }
}
