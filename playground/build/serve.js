import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { basename, extname } from "node:path";
import { site } from "./chromium.js";

/** @type {Record<string, string>} */
const types = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A plain static host on the loopback address, with the site in a subfolder as a teacher would publish it. */
export async function serve() {
  const server = createServer(async (request, response) => {
    const name = basename(request.url ?? "");
    const content = await readFile(new URL(name, site)).catch(() => undefined);
    response.writeHead(content ? 200 : 404, { "content-type": types[extname(name)] ?? "application/octet-stream" });
    response.end(content);
  });
  await new Promise((ready) => server.listen(0, "127.0.0.1", () => ready(undefined)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return { folder: `http://127.0.0.1:${port}/course/mini/`, close: () => server.close().closeAllConnections() };
}
