import {
  DATE_PICTURES,
  fitMasks,
  formatDate,
  formatNumber,
  formatPercent,
  formatSpecial,
  makeNumber,
  parseDate,
  pictureFor,
  separatorsOf,
  SPECIAL_FORMATS,
  TIME_PICTURES,
  usesRed,
} from "../../../model/index.js";
import { AFMergeChange } from "./af-helpers.js";
import { MESSAGES } from "./constants.js";
import { badArgument, fieldLabel, refuse, textOf, viewer } from "./viewer.js";

const refuseValue = (detail = ""): void => refuse(`${MESSAGES.IDS_INVALID_VALUE} ${fieldLabel()}${detail}`);

/** Deleting is always allowed, or a value that a script stored could never be mended. */
const isDeletion = (): boolean => textOf(viewer.event.change) === "";

function eventNumber(): number | undefined {
  const number = makeNumber(viewer.event.value);
  return Number.isFinite(number) ? number : undefined;
}

export function AFNumber_Format(
  nDec: unknown,
  sepStyle: unknown,
  negStyle: unknown,
  _currStyle: unknown,
  strCurrency: unknown,
  bCurrencyPrepend: unknown,
): void {
  const { event } = viewer;
  const number = eventNumber();
  if (number === undefined) {
    event.value = "";
    return;
  }
  const { text, isRed } = formatNumber(number, {
    nDec: Number(nDec),
    sepStyle: Number(sepStyle),
    negStyle: Number(negStyle),
    currency: textOf(strCurrency),
    currencyPrepend: Boolean(bCurrencyPrepend),
  });
  event.value = text;
  if (usesRed(Number(negStyle)) && event.target) event.target.textColor = isRed ? ["RGB", 1, 0, 0] : ["G", 0];
}

export function AFNumber_Keystroke(_nDec: unknown, sepStyle: unknown): void {
  const { event } = viewer;
  const text = AFMergeChange(event).trim();
  const usesComma = separatorsOf(Number(sepStyle)).decimal === ",";
  // A value is stored with a point, whichever mark was typed.
  const stored = usesComma ? text.replace(",", ".") : text;
  if (!event.willCommit) {
    const isWrongMark = usesComma && textOf(event.change).includes(".");
    if (!isDeletion() && (isWrongMark || !/^[+-]?\d*(?:\.\d*)?$/.test(stored))) refuse();
  } else if (text !== "" && !/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(stored)) refuseValue();
  else if (stored !== text) event.value = stored;
}

export function AFPercent_Format(nDec: unknown, sepStyle: unknown, bPercentPrepend?: unknown): void {
  const fraction = eventNumber();
  viewer.event.value =
    fraction === undefined
      ? ""
      : formatPercent(fraction, Number(nDec), Number(sepStyle), Boolean(bPercentPrepend));
}

export function AFPercent_Keystroke(nDec: unknown, sepStyle: unknown): void {
  AFNumber_Keystroke(nDec, sepStyle);
}

function showDate(picture: string): void {
  const { event } = viewer;
  const date = parseDate(textOf(event.value), picture);
  if (date) event.value = formatDate(date, picture);
}

function checkDate(picture: string): void {
  const { event } = viewer;
  const text = textOf(event.value).trim();
  if (!event.willCommit || text === "" || parseDate(text, picture)) return;
  refuse(`${MESSAGES.IDS_INVALID_DATE} ${fieldLabel()}${MESSAGES.IDS_INVALID_DATE2}${picture}`);
}

function withPicture(name: string, pictures: readonly string[], use: (picture: string) => void) {
  const expected = `a picture or a number from 0 to ${pictures.length - 1}`;
  return (given: unknown): void => use(pictureFor(pictures, given) ?? badArgument(name, expected, given));
}

export const AFDate_Format = withPicture("AFDate_Format", DATE_PICTURES, showDate);
export const AFDate_FormatEx = withPicture("AFDate_FormatEx", DATE_PICTURES, showDate);
export const AFDate_Keystroke = withPicture("AFDate_Keystroke", DATE_PICTURES, checkDate);
export const AFDate_KeystrokeEx = withPicture("AFDate_KeystrokeEx", DATE_PICTURES, checkDate);
export const AFTime_Format = withPicture("AFTime_Format", TIME_PICTURES, showDate);
export const AFTime_FormatEx = withPicture("AFTime_FormatEx", TIME_PICTURES, showDate);
export const AFTime_Keystroke = withPicture("AFTime_Keystroke", TIME_PICTURES, checkDate);
export const AFTime_KeystrokeEx = withPicture("AFTime_KeystrokeEx", TIME_PICTURES, checkDate);

function specialFormat(name: string, psf: unknown): (typeof SPECIAL_FORMATS)[number] {
  return SPECIAL_FORMATS[Number(psf)] ?? badArgument(name, "0, 1, 2 or 3", psf);
}

export function AFSpecial_Format(psf: unknown): void {
  const { event } = viewer;
  event.value = formatSpecial(specialFormat("AFSpecial_Format", psf), textOf(event.value));
}

export function AFSpecial_Keystroke(psf: unknown): void {
  checkMasks(specialFormat("AFSpecial_Keystroke", psf).entry);
}

export function AFSpecial_KeystrokeEx(cMask: unknown): void {
  const mask = textOf(cMask);
  if (mask !== "") checkMasks([mask], ` = "${mask}"`);
}

function checkMasks(masks: readonly string[], detail?: string): void {
  const { event } = viewer;
  const text = AFMergeChange(event);
  if (text === "") return;
  const fit = fitMasks(masks, text);
  if (event.willCommit && fit !== "complete") refuseValue(detail);
  else if (fit === "none" && !isDeletion()) refuse();
}
