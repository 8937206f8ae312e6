import { Engine } from "./engine.js";

/** An idle engine keeps the memory that its last tenant touched, so only a few are kept. */
const MOST_IDLE = 4;

const idle: { engine: Engine; heapBytes: number }[] = [];

/** An engine in any state: restore a snapshot before using it. */
export async function borrowEngine(heapBytes: number): Promise<Engine> {
  const index = idle.findIndex((entry) => entry.heapBytes === heapBytes);
  return (index < 0 ? undefined : idle.splice(index, 1)[0]?.engine) ?? Engine.create(heapBytes);
}

export function returnEngine(engine: Engine, heapBytes: number): void {
  engine.admit();
  if (idle.push({ engine, heapBytes }) > MOST_IDLE) idle.shift();
}
