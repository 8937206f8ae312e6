// The members of Field for signatures. Nothing here checks one, so they answer only for a field that is unsigned.
import type { SignatureFacts } from "../../../model/index.js";
import { extras } from "../doc/extras.js";
import { notModelled } from "../errors.js";
import type { FieldState } from "../field-state.js";
import type { FieldMethod } from "./property.js";

const types = ["signature"] as const;
const UNSIGNED = 0;

const factsOf = (state: FieldState): SignatureFacts | undefined =>
  extras().signatures.find(({ name }) => name === state.name);

function unless(fact: "isSigned" | "hasSeedValue", member: string, answer: () => unknown): FieldMethod {
  return {
    types,
    call(state) {
      if (factsOf(state)?.[fact])
        throw notModelled(
          `Field.${member} for a field with a ${fact === "isSigned" ? "signature" : "seed value"}`,
        );
      return answer();
    },
  };
}

export const SIGNATURE_METHODS: Readonly<Record<string, FieldMethod>> = {
  getLock: { types, call: (state) => factsOf(state)?.lock ?? null },
  signatureValidate: unless("isSigned", "signatureValidate", () => UNSIGNED),
  signatureInfo: unless("isSigned", "signatureInfo", () => ({
    status: UNSIGNED,
    statusText: "Signature is blank.",
  })),
  signatureGetModifications: unless("isSigned", "signatureGetModifications", () => undefined),
  signatureGetSeedValue: unless("hasSeedValue", "signatureGetSeedValue", () => null),
};
