/** Modern expressions that a payload must evaluate as V8 does. Between them they use every polyfill. */
export const EXPRESSIONS = String.raw`
[[1, NaN].includes(NaN), [1, 2].includes(1, 1), [1, 2].includes(2, -1), [,].includes(undefined)]
[[1, 2, 3].find((n) => n > 1), [1].find((n) => n > 1), [1, 2].findIndex((n) => n > 5), [1, 2, 3].findLast((n) => n < 3), [1, 2, 3].findLastIndex((n, i) => i < 1)]
[[1, 2].at(-1), [1, 2].at(5), [1, 2].at(-3), "ab".at(-2), "ab".at(2), [1, 2].at(0.9)]
[new Array(3).fill(0), [1, 2, 3, 4].fill(9, 1, -1), [1, [2, [3, [4]]]].flat(), [1, [2, [3, [4]]]].flat(Infinity), [1, 2].flatMap((n) => [n, [n]])]
[[...["a", "b"].keys()], [...["a", "b"].values()], [...["a", "b"].entries()]]
[[3, 1, 2].toSorted(), [3, 10].toSorted((a, b) => a - b), [1, 2].toReversed(), [1, 2, 3].toSpliced(1, 1, 7, 8), [1, 2].with(-1, 5)]
[Array.from("ab"), Array.from({ length: 3 }, (_, i) => i * 2), Array.from(new Set([1, 1, 2])), Array.from([1].entries()), Array.from({}), Array.of(3)]
["abc".includes("bc"), "abc".includes("a", 1), "abc".startsWith("b", 1), "abc".startsWith("b"), "abc".startsWith(""), "abc".endsWith("b", 2), "c".endsWith("abc"), "abc".endsWith("")]
["ab".repeat(2), "ab".repeat(0), "5".padStart(3, "0"), "5".padStart(4, "ab"), "5".padEnd(2), "abc".padStart(2), "a".padEnd(3, ""), "7".padStart(2, 0)]
[" a ".trimStart(), "\n a \t".trimEnd(), "a.b.c".replaceAll(".", "$&-"), "aXbx".replaceAll(/x/gi, (m) => m + m), "a$b".replaceAll("$", "")]
[[..."a1b22".matchAll(/[a-z](\d+)/g)].map((m) => [m[1], m.index]), [..."ab".matchAll(/x*/g)].length]
["😀".codePointAt(0), "a".codePointAt(0), "a".codePointAt(1), String.fromCodePoint(97, 0x1f600).length, [..."a😀"].length]
[Object.assign({ a: 1 }, null, { b: 2 }, { a: 3 }), Object.values({ a: 1 }), Object.entries({ a: 1 }), Object.fromEntries(new Map([["a", 1]]))]
[Object.hasOwn({ a: 1 }, "a"), Object.hasOwn({}, "toString"), Object.is(NaN, NaN), Object.is(0, -0), Object.is("a", "a"), typeof globalThis]
[Number.isInteger(2), Number.isInteger("2"), Number.isInteger(2.5), Number.isSafeInteger(2 ** 53), Number.isFinite("1"), Number.isNaN("x"), Number.isNaN(NaN), Number.parseFloat("1.5x"), Number.parseInt("12px", 10)]
[Number.EPSILON > 0, Number.MAX_SAFE_INTEGER + Number.MIN_SAFE_INTEGER, Math.trunc(-1.7), Math.trunc("x"), Math.sign(-3), Math.log10(1000), Math.log2(8), Math.hypot(3, 4), Math.cbrt(-27), Math.imul(0xffffffff, 5), Math.imul(123456789, 987654321)]
((m) => [m.set("1", "s").set(1, "n").get("1"), m.size, m.has(NaN), m.delete("a"), m.delete("a"), [...m.keys()], [...m.values()], [...m], (m.clear(), m.size)])(new Map([["a", 1], [NaN, 2]]))
((s, seen) => (s.add(2).add("__proto__").forEach((v, k) => (s.delete(3), seen.push(v, k))), [seen, s.size, [...s.entries()], s instanceof Set]))(new Set([1, 2, 3, 1]), [])
((a, b) => [new WeakMap([[a, 1]]).get(a), new WeakMap([[a, 1]]).has(b), new WeakSet([a]).has(a)])({}, {})
(() => { const out = []; for (const [k, v] of new Map([["a", 1]])) out.push(k, v); for (const c of "hi") out.push(c); for (const [i, v] of ["x"].entries()) out.push(i, v); return out })()
(function () { const [a, ...rest] = new Set([1, 2, 3]); let x, y; [x, y] = "pq"; return [a, rest, x, y, Math.max(...arguments)] })(4, 5)
(() => { const fs = []; for (let i = 0; i < 2; i++) fs.push(() => i); for (const n of [5]) fs.push(() => n); return fs.map((f) => f()) })()
(({ a, b: { c = 2 } = {}, ...rest }, [d], ...more) => [a, c, { ...rest, ["k" + d]: more }])({ a: 1, z: 9 }, [3], 4)
((o) => [o?.a?.b, o.none?.(), o.n ?? 5, (o.z ??= 7), (o.n ||= 8), 2 ** 10, 1_000, 0b11])({ a: { b: 1 }, n: 0 })
(() => { class A { #n = 1; static kind = "a"; constructor(k) { this.k = k } get n() { return this.#n } #up() { this.#n++ } step() { this.#up(); return this } } class B extends A { constructor() { super(4) } step() { return super.step() } } const b = new B().step(); return [b.n, b.k, A.kind, b instanceof A, Object.keys(b)] })()
(() => { class A { static n = 1; static make() { return new this() } static who() { return "a" } } class B extends A { static who() { return super.who() + "b" } } const C = class extends B { static n = 3 }; return [C.make() instanceof C, C.who(), A.n, B.n, C.n] })()
(() => { class Refusal extends RangeError { name = "Refusal"; constructor(code) { super("no"); this.code = code } twice() { return this.code * 2 } } try { throw new Refusal(2) } catch (e) { return [e instanceof Refusal, e instanceof Error, e.message, e.twice(), e.name] } })()
`
  .trim()
  .split("\n")
  .concat('["a\u2028b".length, `\u2029`.length]', "[`a${1 + 1}\\n${[2]}`, String.raw`a\\n${1}b`]");
