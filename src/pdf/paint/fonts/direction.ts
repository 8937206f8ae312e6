import { onDemand } from "../on-demand.js";

interface Bidi {
  getEmbeddingLevels(text: string): { levels: Uint8Array };
  getMirroredCharacter(character: string): string | null;
}

const createBidi = onDemand<() => Bidi>("bidi-js");
let bidi: Bidi | undefined;

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;

/** Text that runs one way. It is in reading order itself. */
export interface Stretch {
  readonly text: string;
  readonly isRightToLeft: boolean;
}

/** The stretches of one line, from left to right (Unicode Standard Annex #9). */
export function stretchesOf(line: string): Stretch[] {
  if (!RIGHT_TO_LEFT.test(line)) return [{ text: line, isRightToLeft: false }];
  bidi ??= createBidi()();
  const { levels } = bidi.getEmbeddingLevels(line);
  const parts: { text: string; level: number }[] = [];
  for (const [at, level] of levels.entries()) {
    const unit = line.charAt(at);
    const text = (level % 2 === 1 && bidi.getMirroredCharacter(unit)) || unit;
    const last = parts.at(-1);
    if (last?.level === level) last.text += text;
    else parts.push({ text, level });
  }
  return inVisualOrder(parts, 0).map(({ text, level }) => ({ text, isRightToLeft: level % 2 === 1 }));
}

/** What lies deeper than `level` moves as one block, and an odd level runs backwards. */
function inVisualOrder<Part extends { level: number }>(parts: readonly Part[], level: number): Part[] {
  const blocks: Part[][] = [];
  parts.forEach((part, at) => {
    if (part.level > level && (parts[at - 1]?.level ?? level) > level) blocks.at(-1)?.push(part);
    else blocks.push([part]);
  });
  if (level % 2 === 1) blocks.reverse();
  return blocks.flatMap((block) => (block[0]?.level === level ? block : inVisualOrder(block, level + 1)));
}
