import { connect, exposed } from "../../../sandbox/guest/index.js";
import type { AldHost } from "../../ald-protocol.js";
import type { XmlGuest } from "../xml/api.js";

export const host = connect<AldHost>();

export const xml = exposed<XmlGuest>();

/** Whether scripts have changed anything that the host has yet to hear of. */
export const changes = { arePending: false };
