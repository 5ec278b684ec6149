import type { Session } from './session.ts';

/** Server-sent events. Under Electron a request is never aborted, so listening ends when the stream is cancelled. */
export function eventStream(session: Session): Response {
  const encoder = new TextEncoder();
  let stopListening: () => void;
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      stopListening = session.listen((event) =>
        controller.enqueue(encoder.encode(`data: ${JSON.stringify(event)}\n\n`)),
      );
    },
    cancel: () => stopListening(),
  });
  return new Response(stream, { headers: { 'Content-Type': 'text/event-stream' } });
}
