import { get } from "node:http";
import { Server } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test, vi } from "vitest";
import { serve } from "../src/site/server.js";
import { readSite } from "../src/site/site.js";
import { workspace } from "./ism.js";

const plan = (file) => `version: 1
entities: { file: '${file}' }
areas: { file: absent.geojson }
time: { start: 2026, end: 2026 }
interventions: [{ name: insulate }]
`;

async function served(ports = [0]) {
  const { folder, write } = workspace({
    "site/index.html": `<meta http-equiv="Content-Security-Policy" content="default-src 'none'" />`,
    "site/assets/worker.js": "work();",
    "plans/plan.yaml": plan("..\\data\\Cafés #1.csv"),
    "data/Cafés #1.csv": "id\na\n",
    "data/salaries.csv": "private",
  });
  const site = await readSite(join(folder, "site"));
  const { url, close } = await serve(site, join(folder, "plans/plan.yaml"), ports);
  onTestFinished(close);
  const { port, hash } = new URL(url);
  // Unlike `fetch`, this sends the path and the host as they are given.
  const ask = (path, options = {}) =>
    new Promise((resolve) => get({ host: "127.0.0.1", port, path, ...options }, resolve)).then(
      async (reply) => ({ status: reply.statusCode, head: reply.headers, body: await text(reply) }),
    );
  return { ask, write, port: Number(port), listing: `/open/${hash.slice("#open=".length)}/` };
}

test("the site is served on the loopback address, with its policy as a header", async () => {
  const listen = vi.spyOn(Server.prototype, "listen");
  const { ask } = await served();
  expect(listen.mock.contexts[0].address().address).toBe("127.0.0.1");
  expect((await ask("/?x")).head["content-type"]).toContain("text/html");
  expect(await ask("/assets/worker.js")).toMatchObject({
    body: "work();",
    head: {
      "content-type": "text/javascript; charset=utf-8",
      "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
    },
  });
});

test("the scenario and the files that it names are served, as they are now", async () => {
  const { ask, write, listing } = await served();
  const names = ["plan.yaml", "Cafés #1.csv"];
  expect(JSON.parse((await ask(listing)).body)).toEqual({ kind: "scenario", names });
  expect((await ask(`${listing}1`)).body).toBe("id\na\n");
  write("plans/plan.yaml", plan("x.csv").replace("time", "tiem"));
  expect(await ask(listing)).toMatchObject({
    status: 422,
    body: expect.stringContaining("line 4"),
  });
});

test("nothing else is served", async () => {
  const { ask, listing } = await served();
  await ask(listing);
  const others = [
    "/../data/salaries.csv",
    "/%2e%2e/data/salaries.csv",
    "/assets",
    "/plan.yaml",
    "/open/wrong/",
    "/open/wrong/1",
    `${listing}2`,
    `${listing}salaries.csv`,
  ];
  for (const path of others) expect((await ask(path)).status, path).toBe(404);
  expect((await ask(`${listing}0`, { method: "PUT" })).status).toBe(405);
});

test("a request under another site's name is refused", async () => {
  const { ask, listing, port } = await served();
  const statusAs = async (host) => (await ask(listing, { headers: { host } })).status;
  expect(await statusAs(`localhost:${port}`)).toBe(200);
  for (const host of ["other.example", "localhost.other.example", "other.example:80@localhost"]) {
    expect(await statusAs(host), host).toBe(403);
  }
});

test("a port that is in use is passed over, or named if it was the only one", async () => {
  const { port } = await served();
  expect((await served([port, 0])).port).not.toBe(port);
  await expect(served([port])).rejects.toThrow(`Port ${port} is in use. Choose another`);
});

test("a scenario that cannot be opened is reported before anything is served", () => {
  const { status, stdout, stderr } = workspace({ "plan.yaml": "" }).ism("open", "paln.yaml");
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain('Did you mean "plan.yaml"?');
});
