// Reads the start of a failed response's body, with size and time limits because the server may send anything.
import { attempt, isFunction, read, type UnknownObject } from '../../values/read.js';

declare const setTimeout: (action: () => void, milliseconds: number) => unknown;
declare const clearTimeout: (timer: unknown) => void;
declare const TextDecoder: new (charset?: string) => {
  decode(bytes: Uint8Array, options: { stream: boolean }): string;
};

const MAX_BYTES = 64_000;
const MAX_MILLISECONDS = 5000;

/** The part of a stream's reader that `readBody` uses. */
interface Reader {
  read(): Promise<{ done?: boolean; value?: Uint8Array }>;
  cancel(): unknown;
}

export interface PartialBody {
  readonly text: string;
  /** The error that the stream rejected with, if any. */
  readonly failure?: unknown;
}

/** Reads text up to the size and time limits, then cancels the body to free its connection. */
export const readBody = async (body: unknown, charset: string | undefined): Promise<PartialBody> => {
  const reader = attempt(() => openReader(body as UnknownObject));
  if (!reader) return { text: '' };

  const chunks: Uint8Array[] = [];
  const readAll = async (): Promise<void> => {
    for (let remaining = MAX_BYTES; remaining > 0;) {
      const { done, value } = await reader.read();
      if (done || !ArrayBuffer.isView(value)) return;
      chunks.push(value.subarray(0, remaining));
      // Count an empty chunk as one byte, so that an endless run of them still ends the loop.
      remaining -= value.length || 1;
    }
  };

  let timer;
  const timeout = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, MAX_MILLISECONDS);
  });
  const failure = await Promise.race([readAll().catch((thrown: unknown) => thrown), timeout]);
  clearTimeout(timer);
  Promise.resolve(attempt(() => reader.cancel())).catch(ignore);
  return { text: decodeChunks(chunks, charset), failure };
};

/** Decodes with the declared charset, except for JSON that is valid UTF-8. */
const decodeChunks = (chunks: Uint8Array[], charset: string | undefined): string => {
  const decode = (label?: string): string => {
    const decoder = new TextDecoder(label);
    return chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('');
  };
  const utf8 = decode();
  const isJson = /^\s*["[{]/.test(utf8) && !utf8.includes('\0') && !utf8.includes('\ufffd');
  return isJson || !charset ? utf8 : (attempt(() => decode(charset)) ?? utf8);
};

const ignore = (): void => undefined;

/** Throws if there is no body, or if it was already read. */
const openReader = (body: UnknownObject): Reader => {
  if (isFunction(body.getReader)) return body.getReader() as Reader;
  // In node-fetch the body is a Node stream.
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

/** Also destroys the stream piped into this one, which holds the connection open, unless a clone still reads it. */
const destroy = (stream: NodeStream): unknown => {
  stream.once('unpipe', (source) => source.listenerCount('data') || destroy(source));
  return stream.destroy();
};
