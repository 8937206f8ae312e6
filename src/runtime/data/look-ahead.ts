export interface LookAhead {
  /** The start of the text. */
  readonly head: string;
  /** Whether there is nothing more. */
  readonly isAll: boolean;
  /** All of the text, the head included. */
  readonly texts: AsyncIterable<string>;
}

/** Reads on until `isEnough`, without using up the stream. */
export async function lookAhead(
  texts: AsyncIterable<string>,
  isEnough: (head: string) => boolean,
): Promise<LookAhead> {
  const iterator = texts[Symbol.asyncIterator]();
  let head = "";
  let isAll = false;
  while (!isAll && !isEnough(head)) {
    const next = await iterator.next();
    if (next.done) isAll = true;
    else head += next.value;
  }
  async function* all(): AsyncGenerator<string> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { head, isAll, texts: all() };
}
