// Playwright cannot drive Debian's WebKit, so this speaks WebDriver to it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { expect, test } from "vitest";
import { served } from "../package/browser.js";
import { FOLDER, SALE } from "../package/person.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("a house is sold in WebKit", async () => {
  const port = await freePort();
  const driver = spawn("xvfb-run", ["-a", "WebKitWebDriver", `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  const ask = async (path, body) => {
    const response = await fetch(
      `http://127.0.0.1:${port}${path}`,
      body && { method: "POST", body: JSON.stringify(body) },
    );
    const { value } = await response.json();
    if (!response.ok) throw new Error(value.message);
    return value;
  };
  const patiently = { timeout: 60_000 };
  const problems = await served(
    FOLDER,
    {},
    { close: () => process.kill(-driver.pid) },
    async (origin) => {
      await expect.poll(() => ask("/status"), patiently).toMatchObject({ ready: true });
      const session = `/session/${(await ask("/session", { capabilities: {} })).sessionId}`;
      const sees = (words) =>
        expect
          .poll(
            () =>
              ask(`${session}/execute/sync`, {
                script: "return document.body.innerText",
                args: [],
              }),
            patiently,
          )
          .toContain(words);
      const act = async (value, action, body = {}) => {
        const [element] = Object.values(
          await ask(`${session}/element`, { using: "css selector", value }),
        );
        await ask(`${session}/element/${element}/${action}`, body);
      };
      await ask(`${session}/url`, { url: `${origin}/index.html${SALE}` });
      await sees("Accept the next bid if it is £");
      await act("#score", "value", { text: "540k" });
      await act("#add", "click");
      await sees("Accept this bid");
      await act("#accepted", "click");
      await ask(`${session}/refresh`, {});
      await sees("You sold to no. 1 (£540,000)");
    },
  );
  expect(problems).toEqual([]);
});
