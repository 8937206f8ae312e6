import { fail } from "../model/index.js";

/** Seconds ahead of UTC at a moment given in milliseconds since 1970. */
export type ZoneOffset = (time: number) => number;

const zones = new Map<string | undefined, ZoneOffset>([
  [undefined, (time) => -60 * new Date(time).getTimezoneOffset()],
  ["UTC", () => 0],
]);

/** The offsets of an IANA time zone, or of the machine's own. */
export function zoneOffset(timeZone: string | undefined): ZoneOffset {
  let offset = zones.get(timeZone);
  if (!offset) zones.set(timeZone, (offset = lookUp(timeZone)));
  return offset;
}

function lookUp(timeZone: string | undefined): ZoneOffset {
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    return fail("unknown-time-zone", `"${timeZone}" is not a time zone.`, {
      hint: "Use an IANA name such as UTC or Europe/Paris.",
    });
  }
  // Each getter of a Date asks again, and Intl is slow to answer.
  let last = { time: NaN, seconds: 0 };
  return (time) => {
    if (time === last.time) return last.seconds;
    if (Number.isNaN(new Date(time).getTime())) return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(time)) ?? [];
    last = { time, seconds: (sign === "-" ? -1 : 1) * (+hours * 3600 + +minutes * 60 + +seconds) };
    return last.seconds;
  };
}
