const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

export const ES5_GLOBALS =
  words(`undefined NaN Infinity eval parseInt parseFloat isNaN isFinite escape unescape
  decodeURI decodeURIComponent encodeURI encodeURIComponent Object Function Array String Boolean Number Date RegExp
  Math JSON Error EvalError RangeError ReferenceError SyntaxError TypeError URIError InternalError`);

/** The engine of Acrobat DC has these too, though they came after ES5 or never were standard. */
export const MOZILLA_GLOBALS =
  words(`XML XMLList Namespace QName isXMLName ArrayBuffer DataView Int8Array Uint8Array
  Uint8ClampedArray Int16Array Uint16Array Int32Array Uint32Array Float32Array Float64Array`);

export const LATER_GLOBALS =
  words(`globalThis Symbol Map Set WeakMap WeakSet WeakRef FinalizationRegistry Promise
  Proxy Reflect BigInt AggregateError Iterator SharedArrayBuffer BigInt64Array BigUint64Array Float16Array`);

/** Methods of strings and arrays that came after ES5, and whose names no Acrobat object uses. */
export const LATER_METHODS =
  words(`includes startsWith endsWith padStart padEnd repeat trimStart trimEnd replaceAll
  matchAll codePointAt normalize at find findIndex findLast findLastIndex fill flat flatMap toSorted toReversed
  toSpliced`);

export const LATER_STATICS =
  words(`Object.assign Object.entries Object.values Object.fromEntries Object.hasOwn
  Object.groupBy Array.from Array.of Number.isInteger Number.isSafeInteger Number.isNaN Number.isFinite
  Number.parseFloat Number.parseInt Number.EPSILON Number.MAX_SAFE_INTEGER Number.MIN_SAFE_INTEGER Math.trunc
  Math.sign Math.cbrt Math.hypot Math.log10 Math.log2 String.raw String.fromCodePoint`);

/** What every object has. */
export const OBJECT_MEMBERS = words(`constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toString
  toLocaleString valueOf toSource watch unwatch __proto__ __defineGetter__ __defineSetter__`);

/** What a number lacks. */
export const STRING_MEMBERS =
  words(`length charAt charCodeAt concat indexOf lastIndexOf match replace replaceAll
  search slice split substr substring toLowerCase toUpperCase trim includes startsWith endsWith padStart padEnd`);

export const isLanguageGlobal = (name: string): boolean =>
  ES5_GLOBALS.has(name) || LATER_GLOBALS.has(name) || MOZILLA_GLOBALS.has(name);
