/** The whole state of an engine. It can be restored into any instance that was set up by the same steps. */
export interface Snapshot {
  readonly staticData: Uint8Array;
  readonly heap: Uint8Array;
}
