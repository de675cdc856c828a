// Judges what causekit makes of one library's real error. A case is:
//
//   make     an async function that gives the error
//   reason   texts that say what went wrong; the line, the report and the JSON must each hold them, unharmed
//   detail   further texts that the report and the JSON must hold: a response's body, a child's output
//   code     a code that findCauseByCode must find
//   name     the name that the report and the JSON must give the error
//   repeats  true where one of the library's own messages holds a reason twice
//
// Every made-up secret contains ZQX.
const SECRET = 'ZQX';
const MAX_REPORT = 2500;
const MAX_JSON = 25_000;

const stringsOf = (data) =>
  data && typeof data === 'object' ? Object.values(data).flatMap(stringsOf) : [String(data)];

/** What is wrong, as a list of short texts. An empty list means that the case is right. */
export function judge(kit, thrown, { reason = [], detail = [], code, name, repeats }) {
  const err = new Error('the job failed', { cause: thrown });
  const line = kit.messageWithCauses(err);
  const maskedLine = kit.maskSecrets(err);
  const report = kit.formatError(err, { frames: false });
  const json = JSON.stringify(kit.serializeError(err));
  const restored = kit.deserializeError(JSON.parse(json));
  const stored = stringsOf(JSON.parse(JSON.stringify(kit.serializeError(err, { stack: false })))).join('\n');

  const faults = [];
  const need = (holds, fault) => holds || faults.push(fault);
  // eslint-disable-next-line no-control-regex -- a colour code starts with one
  need(!/[\n\r\x1b]/.test(line + maskedLine), 'line: not one plain line');
  for (const text of reason) {
    const times = maskedLine.split(text).length - 1;
    need(times > 0 && line.includes(text), `line: lacks "${text}"`);
    need(times < 2 || repeats, `line: repeats "${text}"`);
    need(kit.messageWithCauses(restored).includes(text), `round trip: lacks "${text}"`);
  }
  for (const text of [...reason, ...detail]) {
    need(report.includes(text), `report: lacks "${text}"`);
    need(stored.includes(text), `JSON: lacks "${text}"`);
  }
  if (code !== undefined) need(kit.findCauseByCode(err, code), `find: misses ${code}`);
  if (name) need(report.includes(name) && JSON.parse(json).cause?.name === name, `name: not ${name}`);
  for (const [where, text] of Object.entries({ report, JSON: json, line: maskedLine }))
    need(!text.includes(SECRET), `${where}: leaks a secret`);
  need(report.length <= MAX_REPORT, `report: ${report.length} characters`);
  need(json.length <= MAX_JSON, `JSON: ${json.length} characters`);
  return faults;
}

/** Runs the cases whose name matches, prints each one's faults and last the score, and gives the share that is right. */
export async function score(kit, cases, only = /./) {
  const names = Object.keys(cases).filter((name) => only.test(name));
  let right = 0;
  for (const name of names) {
    const faults = judge(kit, await cases[name].make(), cases[name]);
    if (faults.length) console.log(`x ${name}: ${faults.join('; ')}`);
    else right++;
  }
  console.log(`${right}/${names.length} right`);
  return right / names.length;
}
