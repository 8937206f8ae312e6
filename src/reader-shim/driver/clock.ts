interface Timer {
  readonly number: number;
  readonly script: number;
  readonly due: number;
  readonly period?: number;
}

/** Time that passes only when a test says so. It is plain data, so that a snapshot can copy it. */
export interface Clock {
  elapsed: number;
  timers: readonly Timer[];
  timersMade: number;
}

export const newClock = (): Clock => ({ elapsed: 0, timers: [], timersMade: 0 });

export function startTimer(clock: Clock, script: number, delayMs: number, repeats: boolean): number {
  // Without a least delay, a timer that starts itself again would keep the clock from ever moving.
  const delay = Math.max(1, delayMs);
  const timer = {
    number: ++clock.timersMade,
    script,
    due: clock.elapsed + delay,
    period: repeats ? delay : undefined,
  };
  clock.timers = [...clock.timers, timer];
  return timer.number;
}

export function stopTimer(clock: Clock, number: number): void {
  clock.timers = clock.timers.filter((timer) => timer.number !== number);
}

/** Moves the clock on, stopping at each timer that falls due to give its script. */
export function* advance(clock: Clock, ms: number): Generator<number> {
  const end = clock.elapsed + ms;
  for (;;) {
    const next = clock.timers.reduce<Timer | undefined>(
      (first, timer) => (first && first.due <= timer.due ? first : timer),
      undefined,
    );
    if (!next || next.due > end) break;
    const { due, period } = next;
    clock.elapsed = due;
    clock.timers = clock.timers.flatMap((timer) =>
      timer !== next ? timer : period ? { ...timer, due: due + period } : [],
    );
    yield next.script;
  }
  clock.elapsed = end;
}
