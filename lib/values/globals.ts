// Newer built-ins, which are detected and never assumed.
declare const AggregateError: (new (errors: unknown[], message?: string) => Error) | undefined;
declare const SuppressedError: (new () => Error) | undefined;
declare const DOMException: (new (message: string, name: string) => Error & { code: number }) | undefined;

export function getAggregateError(): typeof AggregateError {
  return typeof AggregateError === 'function' ? AggregateError : undefined;
}

export function getSuppressedError(): typeof SuppressedError {
  return typeof SuppressedError === 'function' ? SuppressedError : undefined;
}

export function getDOMException(): typeof DOMException {
  return typeof DOMException === 'function' ? DOMException : undefined;
}
