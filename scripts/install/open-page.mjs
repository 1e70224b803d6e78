// node open-page.mjs <folder> <Chromium's profile>
// Serves a folder on localhost, opens its index.html in Chromium, and prints the page once its scripts have run.
import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { join } from "node:path";

const [folder, profile] = process.argv.slice(2);

const server = createServer(async (request, response) => {
  const { pathname } = new URL(request.url, "http://localhost");
  const file = await readFile(join(folder, pathname)).catch(() => null);
  response.writeHead(file ? 200 : 404, { "Content-Type": pathname.endsWith(".js") ? "text/javascript" : "text/html" });
  response.end(file);
});

server.listen(0, "127.0.0.1", () => {
  const flags = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    `--user-data-dir=${profile}`,
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const page = `http://127.0.0.1:${server.address().port}/index.html`;
  execFile("chromium", [...flags, "--dump-dom", page], { timeout: 120_000 }, (error, dom) => {
    server.close();
    if (error) throw error;
    console.log(dom);
  });
});
