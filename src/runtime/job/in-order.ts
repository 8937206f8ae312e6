const HEAD_IS_READY = Symbol("head is ready");

/**
 * Starts work on up to `window()` items of `source` at once, and gives the results in order. Nothing more is
 * read than fits the window, and a result that is ready is never kept waiting for a slow source.
 */
export async function* inOrder<Item, Result>(
  source: AsyncIterator<Item>,
  window: () => number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const running: Promise<Result>[] = [];
  let pull: Promise<IteratorResult<Item> | { failure: unknown }> | undefined;
  let end: { failure?: unknown } | undefined;

  while (!end || running.length > 0) {
    const [head] = running;
    if (!end && running.length < window()) {
      pull ??= source.next().catch((failure: unknown) => ({ failure }));
      const headIsReady = (): typeof HEAD_IS_READY => HEAD_IS_READY;
      const next = await (head ? Promise.race([pull, head.then(headIsReady, headIsReady)]) : pull);
      if (next !== HEAD_IS_READY) {
        pull = undefined;
        if ("failure" in next) end = next;
        else if (next.done) end = {};
        else running.push(handledLater(work(next.value)));
        continue;
      }
    }
    const result = running.shift();
    if (result) yield await result;
  }
  // The items that were read before the source failed are not lost.
  if ("failure" in end) throw end.failure;
}

function handledLater<T>(promise: Promise<T>): Promise<T> {
  promise.catch(() => undefined);
  return promise;
}
