import { execSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/**
 * Serves a folder on loopback, opens a page of it, and runs `visit`. Gives what went wrong: errors
 * on the page, missing files, and any request to another host, which is blocked.
 */
export async function browse(folder, path, visit, device = {}) {
  const problems = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const body = await readFile(join(folder, pathname)).catch(() => undefined);
    if (!body && pathname !== "/favicon.ico") problems.push(`missing ${pathname}`);
    response
      .writeHead(body ? 200 : 204, {
        "content-type": TYPES[extname(pathname)] ?? "application/octet-stream",
      })
      .end(body);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const origin = `http://127.0.0.1:${server.address().port}`;
  const executablePath =
    process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim();
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  try {
    const page = await browser.newPage(device);
    page.on("pageerror", (error) => problems.push(error.message));
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    await page.route(
      (url) => url.origin !== origin,
      (route) => {
        problems.push(`fetched ${route.request().url()}`);
        return route.abort();
      },
    );
    await page.goto(`${origin}/${path}`);
    await visit(page);
    return problems;
  } finally {
    await browser.close();
    server.close();
  }
}
