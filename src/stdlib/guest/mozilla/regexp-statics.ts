type Match = RegExpExecArray;

/** Each property of `RegExp` that tells of the last match, with its Perl-style alias. */
const STATICS: readonly (readonly [names: string[], read: (match: Match) => string | undefined])[] = [
  [["input", "$_"], (match) => match.input],
  [["lastMatch", "$&"], (match) => match[0]],
  [["lastParen", "$+"], (match) => match.slice(1).pop()],
  [["leftContext", "$`"], (match) => match.input.slice(0, match.index)],
  [["rightContext", "$'"], (match) => match.input.slice(match.index + match[0].length)],
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((group): [string[], (match: Match) => string | undefined] => [
    [`$${group}`],
    (match) => match[group],
  ]),
];

let last: Match | undefined;
let isWatching = false;

export function defineRegExpStatics(): void {
  for (const [names, read] of STATICS) {
    const get = (): string => (last && read(last)) ?? "";
    for (const name of names) Object.defineProperty(RegExp, name, { get, configurable: true });
  }
}

/** Remembering matches slows every regular expression, so it starts only once a script may ask for one. */
export function watchMatchesFor(source: string): void {
  if (isWatching || !/\bRegExp\s*(?:\[|\.\s*(?:\$|input|last|left|right))/.test(source)) return;
  isWatching = true;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- It is called with its receiver below.
  const { exec } = RegExp.prototype;
  RegExp.prototype.exec = function (text) {
    const match = exec.call(this, text);
    if (match && isCalledByScript()) last = Object.assign([...match], match);
    return match;
  };
}

/** A match made inside `getField` or `util.printd` must not replace the script's own. */
function isCalledByScript(): boolean {
  const frames = (new Error().stack ?? "").split("\n").filter((frame) => !frame.endsWith("(native)"));
  const [here = "", , caller = ""] = frames;
  const ownFile = here.slice(here.indexOf("("), here.indexOf(":", here.indexOf("(")) + 1);
  return !caller.includes(ownFile);
}
