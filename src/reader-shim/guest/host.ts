import { connect } from "../../sandbox/guest/index.js";
import type { FormHost, Outside, Setup } from "../protocol.js";

export const host = connect<FormHost & Outside>();

/** Filled in once, before any script runs. */
export const setup: Setup = { purpose: "test", viewer: "acrobat" };
