// Built-ins that older engines lack.
declare const AggregateError: (new (errors: unknown[], message?: string) => Error) | undefined;
declare const SuppressedError: (new () => Error) | undefined;
declare const DOMException: (new (message: string, name: string) => Error & { code: number }) | undefined;

export const getAggregateError = (): typeof AggregateError =>
  typeof AggregateError === 'function' ? AggregateError : undefined;

export const getSuppressedError = (): typeof SuppressedError =>
  typeof SuppressedError === 'function' ? SuppressedError : undefined;

export const getDOMException = (): typeof DOMException =>
  typeof DOMException === 'function' ? DOMException : undefined;
