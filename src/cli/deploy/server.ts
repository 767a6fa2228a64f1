import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { isIPv6, type AddressInfo } from "node:net";
import type { Certificate } from "./certificate";
import { staticFiles } from "./static-files";

const LOOPBACK = "127.0.0.1";

export interface ServerSettings {
  readonly folder: string;
  /** The file that `/` gives. */
  readonly home: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** By default only this machine can connect. */
  readonly host?: string;
  /** Without it the server speaks plain HTTP. */
  readonly certificate?: () => Promise<Certificate>;
}

export interface RunningServer {
  /** Ends in a slash. */
  readonly url: string;
  readonly server: http.Server;
}

function listenFailure(cause: NodeJS.ErrnoException, host: string, port: number): Error {
  const messages: Record<string, string> = {
    EADDRINUSE: `Port ${port} is in use. Stop the program that has it, or choose another with --port.`,
    EACCES: `This user may not listen on port ${port}. Choose another with --port.`,
  };
  const other = `Cannot listen on ${host}, port ${port}: ${cause.message}`;
  return new Error(messages[cause.code ?? ""] ?? other, { cause });
}

export async function startServer(settings: ServerSettings): Promise<RunningServer> {
  const { folder, home, port, host = LOOPBACK, certificate } = settings;
  const files = staticFiles(folder, home);
  const secure = certificate && https.createServer(files);
  const server = secure ?? http.createServer(files);

  // The port comes first, so that nobody is asked to trust a certificate for a server that fails.
  await once(server.listen(port, host), "listening").catch((cause: NodeJS.ErrnoException) => {
    throw listenFailure(cause, host, port);
  });
  try {
    if (secure) secure.setSecureContext(await certificate());
  } catch (error) {
    server.close();
    throw error;
  }

  const local = [LOOPBACK, "0.0.0.0", "::"].includes(host);
  const name = local ? "localhost" : isIPv6(host) ? `[${host}]` : host;
  const url = `${secure ? "https" : "http"}://${name}:${(server.address() as AddressInfo).port}/`;
  return { url, server };
}
