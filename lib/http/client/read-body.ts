// Reads the start of a failed response's body. The other side may send anything, for any length of time.
import { attempt, isFunction, read, type UnknownObject } from '../../values/read.js';

declare const setTimeout: (action: () => void, milliseconds: number) => unknown;
declare const clearTimeout: (timer: unknown) => void;
declare const TextDecoder: new (charset?: string) => {
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
};

const MAX_BYTES = 64_000;
const MAX_MILLISECONDS = 5000;

/** The part of a stream's reader that is used. */
interface Reader {
  read(): Promise<{ done?: boolean; value?: Uint8Array }>;
  cancel(): unknown;
}

export interface BodyStart {
  readonly text: string;
  /** What the stream failed with, if it did. */
  readonly failure?: unknown;
}

/** As much of the text as comes within the limits. Then the body is cancelled, which frees its connection. */
export const readBody = async (body: unknown, charset: string | undefined): Promise<BodyStart> => {
  const reader = attempt(() => readerOf(body as UnknownObject));
  if (!reader) return { text: '' };

  const chunks: Uint8Array[] = [];
  const readAll = async (): Promise<void> => {
    for (let left = MAX_BYTES; left > 0;) {
      const { done, value } = await reader.read();
      if (done || !ArrayBuffer.isView(value)) return;
      chunks.push(value.subarray(0, left));
      // An empty chunk counts too, or a body of those alone would never end.
      left -= value.length || 1;
    }
  };

  let timer;
  const timeUp = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, MAX_MILLISECONDS);
  });
  const failure = await Promise.race([readAll().catch((thrown: unknown) => thrown), timeUp]);
  clearTimeout(timer);
  Promise.resolve(attempt(() => reader.cancel())).catch(ignore);
  return { text: textOf(chunks, charset), failure };
};

/** JSON is UTF-8 whatever its label says, unless its bytes are not. */
const textOf = (chunks: Uint8Array[], charset: string | undefined): string => {
  const decode = (label?: string): string => {
    const decoder = new TextDecoder(label);
    return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
  };
  const utf8 = decode();
  const isJson = /^\s*["[{]/.test(utf8) && !utf8.includes('\0') && !utf8.includes('\ufffd');
  return isJson || !charset ? utf8 : (attempt(() => decode(charset)) ?? utf8);
};

const ignore = (): void => undefined;

/** It throws if there is no body, or if that was read already. */
const readerOf = (body: UnknownObject): Reader => {
  if (isFunction(body.getReader)) return body.getReader() as Reader;
  // node-fetch has a stream of Node's.
  const chunks = (read(body, Symbol.asyncIterator) as () => AsyncIterator<Uint8Array, undefined>).call(body);
  return {
    read: () => chunks.next() as ReturnType<Reader['read']>,
    cancel: () => destroy(body as unknown as NodeStream),
  };
};

interface NodeStream {
  once(event: 'unpipe', listener: (source: NodeStream) => void): unknown;
  listenerCount(event: 'data'): number;
  destroy(): unknown;
}

/** `pipe` leaves its source open, and with it the connection. So that is destroyed too, unless a clone still reads it. */
const destroy = (stream: NodeStream): unknown => {
  stream.once('unpipe', (source) => source.listenerCount('data') || destroy(source));
  return stream.destroy();
};
