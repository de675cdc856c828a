// Guesses for an error that the table does not know: from the spelling of its code or name, or from its message.
import { listBodies } from '../read/guesses/parsed-bodies.js';
import { readHeader } from '../read/headers.js';
import { isErrorStatus } from '../read/status.js';
import { isString, read, readText } from '../values/read.js';
import { type Kind, lookUpApiId, lookUpId } from './table.js';

const BAD_CERTIFICATE_OR_ARGUMENT = /(^|_)(CERT|LEAF|INVALID|MISSING|invalid)|(Invalid|Missing)[A-Z]/;

/** Classifies an id that has no row, such as UND_ERR_BODY_TIMEOUT, KnexTimeoutError or CERT_HAS_EXPIRED. */
export const guessFromSpelling = (id: unknown): Kind | undefined => {
  if (!isString(id)) return undefined;
  if (BAD_CERTIFICATE_OR_ARGUMENT.test(id)) return 'permanent';
  return /timed?out(Error|Exception)?$/i.test(id) ? 'timeout' : lookUpApiId(id);
};

/** A system error's code alone, or its message at the end of another: `no luck: connect ECONNREFUSED 10.0.0.1:80`. */
const SYSTEM_ERROR = /(?:^|(?:connect|read|write|getaddrinfo) )(E[A-Z_]+)(?: \S+)?(?: - Local \(\S+\))?$/;

/** The platforms' own texts, which are matched against `Name: message`. An SDK may put its own words before them. */
const TEXTS: [Kind, RegExp][] = [
  // An AbortSignal in Node, Chromium, Firefox and Safari. Many clients use the same words.
  ['timeout', /aborted due to timeout$|(signal|operation|request|connection) timed out\.?$/i],
  [
    'abort',
    /((The|This) operation was aborted|user aborted a request|signal is aborted without reason|Fetch is aborted)\.? ?$/,
  ],
  // Node's fetch and http
  ['transient', /: (fetch failed|other side closed|socket hang up)$/],
  // The rest of is-network-error's list. Sentry appends the host. A plain `Error` with such words is the program's own.
  ['transient', /\BError: (Failed to fetch|Load failed|NetworkError when attempting to fetch resource\.)( \(\S+\))?$/],
  ['transient', /TypeError: (network error|terminated|Network request failed|Network connection lost\.?)$/],
  ['transient', /TypeError: (The Internet connection appears| A network error|error sending request for url)/],
  // A dynamic import in Chromium, Firefox and Safari
  ['transient', /TypeError: ((Failed to fetch|error loading) dynamically imported|Importing a module script failed)/],
];

const matchKnownText = (name: string, message: string): Kind | undefined => {
  const header = `${name}: ${message}`;
  return lookUpId(SYSTEM_ERROR.exec(message)?.[1]) ?? TEXTS.find(([, text]) => text.test(header))?.[0];
};

/** Classifies an error without a status that has kept only the code or the text of what it caught, such as `fetch failed`. */
export const guessFromMessage = (error: unknown, name: string): Kind | undefined =>
  lookUpId(read(error, 'code')) ?? matchKnownText(name, readText(error, 'message'));

/** The same for an error with a status, which an SDK may invent for a request that got no answer. */
export const guessDespiteStatus = (error: unknown, name: string): Kind | undefined => {
  const hasStatusField = ['status', 'statusCode'].some((key) => isErrorStatus(read(error, key)));
  if (!hasStatusField || read(error, 'expose') === true) return undefined;
  // With a body or a `Date` header, the server did answer, and the text is its own.
  if (listBodies(error).length || readHeader(read(error, 'headers'), 'date')) return undefined;

  const code = read(error, 'code');
  const message = readText(error, 'message');
  // A code alone may be the server's, but not together with the message that a client gives it.
  const kindWithMessage = lookUpId(code, message);
  if (kindWithMessage !== lookUpId(code)) return kindWithMessage;
  const textKind = matchKnownText(name, message);
  // A wrong abort would make a tool exit in silence.
  return textKind === 'abort' ? undefined : textKind;
};
