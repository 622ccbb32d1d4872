import { execSync } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { chromium } from "playwright-core";

export const SITE = "docs/site";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true };

const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export const pathOf = (program) => execSync(`command -v ${program}`, { encoding: "utf8" }).trim();

/** Serves a folder on loopback while `use` has a browser open. Gives the problems that were noted. */
export async function served(folder, headers, browser, use) {
  const problems = [];
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://127.0.0.1");
    const body = await readFile(join(folder, pathname)).catch(() => undefined);
    if (!body && pathname !== "/favicon.ico") problems.push(`missing ${pathname}`);
    const type = TYPES[extname(pathname)] ?? "application/octet-stream";
    response.writeHead(body ? 200 : 204, { ...headers, "content-type": type }).end(body);
  }).listen(0, "127.0.0.1");
  try {
    await once(server, "listening");
    await use(`http://127.0.0.1:${server.address().port}`, problems);
    return problems;
  } finally {
    await browser.close();
    server.close();
  }
}

/**
 * Opens a page of a folder in Chromium, and runs `visit`. Gives what went wrong: errors on the page,
 * missing files, and any request to another host, which is blocked. `now` sets the page's clock.
 */
export async function browse(folder, path, visit, { headers, now, ...device } = {}) {
  const executablePath = process.env.CHROMIUM ?? pathOf("chromium");
  const browser = await chromium.launch({
    executablePath,
    args: ["--disable-gpu", "--disable-quic"],
    // Real browsers keep a page alive for the Back button.
    ignoreDefaultArgs: ["--disable-back-forward-cache"],
  });
  return served(folder, headers, browser, async (origin, problems) => {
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
    if (now) await page.clock.setFixedTime(now);
    await page.goto(`${origin}/${path}`);
    await visit(page);
  });
}
