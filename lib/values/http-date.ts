// The three forms of a date that HTTP has (RFC 9110, 5.6.7). `Date.parse` reads two of them wrongly.
const FORMS = [
  // Sun, 06 Nov 1994 08:49:37 GMT, and Sunday, 06-Nov-94 08:49:37 GMT
  /^\w+, (?<day>\d\d?)[ -](?<month>\w{3})[ -](?<year>\d{4}|\d\d) (?<time>\d\d:\d\d:\d\d) GMT$/,
  // Sun Nov  6 08:49:37 1994
  /^\w{3} (?<month>\w{3}) {1,2}(?<day>\d\d?) (?<time>\d\d:\d\d:\d\d) (?<year>\d{4})$/,
];

/** The time in milliseconds, or `NaN`. */
export const parseHttpDate = (date: string): number => {
  const parts = FORMS.map((form) => form.exec(date)?.groups).find(Boolean);
  if (!parts) return NaN;
  const { day, month, year, time } = parts as Record<'day' | 'month' | 'year' | 'time', string>;
  return Date.parse(`${day} ${month} ${year.length === 2 ? toFullYear(Number(year)) : year} ${time} GMT`);
};

/** The latest year with these last digits that is at most 50 years ahead. */
const toFullYear = (digits: number): number => {
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - digits) % 100);
};
