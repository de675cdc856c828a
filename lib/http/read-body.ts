// Reads the start of a failed response's body. The other side may send anything, for any length of time.
import { attempt, type Bag, isFunction, read } from '../values/read.js';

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

/** As much of the text as comes within the limits. Then the body is cancelled, which frees its connection. */
export const readBody = async (body: unknown, charset: string | undefined): Promise<string> => {
  const reader = attempt(() => readerOf(body as Bag));
  if (!reader) return '';
  const decoder = attempt(() => new TextDecoder(charset)) ?? new TextDecoder();

  let text = '';
  const readAll = async (): Promise<void> => {
    for (let left = MAX_BYTES; left > 0;) {
      const { done, value } = await reader.read();
      if (done || !value) return;
      text += decoder.decode(value.subarray(0, left), { stream: true });
      // An empty chunk counts too, or a body of those alone would never end.
      left -= value.length || 1;
    }
  };

  let timer;
  const timeUp = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, MAX_MILLISECONDS);
  });
  await Promise.race([readAll().catch(ignore), timeUp]);
  clearTimeout(timer);
  Promise.resolve(attempt(() => reader.cancel())).catch(ignore);
  return text;
};

const ignore = (): void => undefined;

/** It throws if there is no body, or if that was read already. */
const readerOf = (body: Bag): Reader => {
  if (isFunction(body.getReader)) return body.getReader() as Reader;
  // node-fetch has a stream of Node's.
  const chunks = (read(body, Symbol.asyncIterator) as () => AsyncIterator<Uint8Array, undefined>).call(body);
  return { read: () => chunks.next() as ReturnType<Reader['read']>, cancel: () => (body.destroy as () => unknown)() };
};
