import { connect } from "../../sandbox/guest/index.js";
import type { MergeHost } from "../protocol.js";

export const host = connect<MergeHost>();
