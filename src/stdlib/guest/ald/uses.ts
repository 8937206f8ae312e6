interface Use<Description> {
  readonly subject: unknown;
  readonly describe: () => Description;
  readonly atFirst: Description | undefined;
  readonly key: string | undefined;
}

/**
 * The places where tags are used. Scripts both change a tag after they place it, and reuse one tag for place after
 * place. So a use has the tag as it is at the end, unless the tag was changed for a later use.
 */
export class Uses<Description> {
  private readonly uses: Use<Description>[] = [];
  private readonly lastKeys = new Map<unknown, string | undefined>();

  /** Gives the number of the use. */
  add(subject: unknown, describe: () => Description): number {
    let atFirst: Description | undefined;
    try {
      atFirst = describe();
    } catch {
      // A tag may be completed after its use. If it never is, `describe` throws again at the end.
    }
    const key = atFirst && JSON.stringify(atFirst);
    this.lastKeys.set(subject, key);
    return this.uses.push({ subject, describe, atFirst, key }) - 1;
  }

  describe(): Description[] {
    return this.uses.map(({ subject, describe, atFirst, key }) =>
      atFirst && key !== this.lastKeys.get(subject) ? atFirst : describe(),
    );
  }
}
