import { generateKeyPairSync, sign, X509Certificate } from "node:crypto";
import { join } from "node:path";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";
import { tempFolder } from "./folders.js";

/** A self-signed certificate for 127.0.0.1 (RFC 5280), put together here so that the tests need no openssl. */
function makeCertificate() {
  const der = (tag, ...parts) => {
    const body = Buffer.concat(parts.map((part) => Buffer.from(part)));
    const { length } = body;
    const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
    return Buffer.concat([Buffer.from([tag, ...size]), body]);
  };
  const sequence = (...parts) => der(0x30, ...parts);
  const oid = (hex) => der(6, Buffer.from(hex, "hex"));
  const { publicKey, privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const ecdsaWithSha256 = sequence(oid("2a8648ce3d040302"));
  const name = sequence(der(0x31, sequence(oid("550403"), der(0x0c, "Test"))));
  const loopbackName = sequence(oid("551d11"), der(4, sequence(der(0x87, [127, 0, 0, 1]))));
  const signed = sequence(
    der(0xa0, der(2, [2])),
    der(2, [1]),
    ecdsaWithSha256,
    name,
    sequence(der(0x17, "200101000000Z"), der(0x18, "99991231235959Z")),
    name,
    publicKey.export({ type: "spki", format: "der" }),
    der(0xa3, sequence(loopbackName)),
  );
  const certificate = sequence(signed, ecdsaWithSha256, der(3, [0], sign("sha256", signed, privateKey)));
  return {
    cert: new X509Certificate(certificate).toString(),
    key: privateKey.export({ type: "pkcs8", format: "pem" }),
  };
}

export const refusal = (responseCode: number, message: string) =>
  Object.assign(new Error(message), { responseCode });

/**
 * A real SMTP server on loopback, closed when the test ends. `url` trusts its certificate and carries `password`, if
 * it wants one. `onRecipient` and `onMessage` may give a `refusal`. Other options go to smtp-server.
 */
export async function smtpServer({
  password = undefined,
  onRecipient = undefined,
  onMessage = undefined,
  ...options
} = {}) {
  const { cert, key } = makeCertificate();
  const received = [];
  const logins = [];
  const server = new SMTPServer({
    cert,
    key,
    authOptional: password === undefined,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth(auth, session, done) {
      logins.push({ user: auth.username, secure: session.secure });
      done(auth.password === password ? null : refusal(535, `${auth.password} is wrong`), {
        user: auth.username,
      });
    },
    onRcptTo: ({ address }, _, done) => done(onRecipient?.(address)),
    async onData(stream, { envelope, secure }, done) {
      const raw = Buffer.concat(await stream.toArray());
      const mail = await simpleParser(raw, { keepCidLinks: true });
      const message = {
        from: envelope.mailFrom.address,
        to: envelope.rcptTo.map((to) => to.address),
        secure,
        raw,
        mail,
      };
      const error = await onMessage?.(message);
      if (!error) received.push(message);
      done(error);
    },
    ...options,
  });
  // Clients that refuse the certificate, or are killed, hang up rudely.
  server.on("error", () => undefined);
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => new Promise((closed) => server.close(closed));
  onTestFinished(close);

  const host = `127.0.0.1:${server.server.address().port}`;
  const query = `?ca=${encodeURIComponent(join(tempFolder({ "ca.pem": cert }), "ca.pem"))}`;
  const login = password === undefined ? "" : `ann:${encodeURIComponent(password)}@`;
  return {
    url: `${options.secure ? "smtps" : "smtp"}://${login}${host}${query}`,
    host,
    query,
    received,
    logins,
    server,
    close,
  };
}
