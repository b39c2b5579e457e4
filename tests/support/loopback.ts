import type { Server } from "node:http";
import type { AddressInfo } from "node:net";

export async function listen(server: Server, protocol = "http") {
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return `${protocol}://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

export async function close(server: Server) {
  const closed = new Promise((resolve) => server.close(resolve));
  server.closeAllConnections();
  await closed;
}
