// @module-tag integration
// The release workflow against a feed that answers as nuget.org does. The real SDK pushes.
import { chmod } from "node:fs/promises";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { buffer } from "node:stream/consumers";
import { afterAll, expect } from "vitest";
import { readWorkflow, runWorkflow } from "../night/actions.js";
import { candidate, workspace } from "../publish/fixtures.js";
import { dotnetTest } from "../support/dotnet.js";
import { writeFiles } from "../support/files.js";
import { close, listen } from "../support/loopback.js";
import { quickPacker } from "./fixtures.js";

const repo = await workspace();
await repo.publish([candidate("A"), candidate("B", { uses: ["A"] }), candidate("C")]);

const versions = new Map(["es", "dom", "node"].map((part) => [`bindery.${part}`, ["1.0.0"]]));
/** For each push in turn. */
const answers: [status: number, reason: string][] = [];
const keys = [];
const server = createServer(async (request, response) => {
  const { url = "", method, headers } = request;
  await buffer(request);
  if (method === "PUT") {
    keys.push(headers["x-nuget-apikey"]);
    return response.writeHead(...(answers.shift() ?? [500, "Unexpected"])).end();
  }
  const resources = [
    { "@id": `${origin}flat/`, "@type": "PackageBaseAddress/3.0.0" },
    { "@id": `${origin}push`, "@type": "PackagePublish/2.0.0" },
  ];
  const known = versions.get(url.split("/")[2]);
  const json =
    url === "/index.json" ? { version: "3.0.0", resources } : known && { versions: known };
  response.writeHead(json ? 200 : 404).end(JSON.stringify(json));
});
const origin = await listen(server);
afterAll(() => close(server));
const source = `${origin}index.json`;

const bin = await quickPacker();
await writeFiles(bin, { sleep: "#!/bin/sh\n", gh: '#!/bin/sh\necho "gh $*"\n' });
for (const name of ["sleep", "gh"]) await chmod(join(bin, name), 0o755);
await writeFiles(repo.path, {
  "nuget.config": `<configuration><packageSources><clear /><add key="feed" value="${source}" allowInsecureConnections="true" /></packageSources></configuration>`,
});
// The loopback feed takes the place of nuget.org, in the workflow's condition too.
const text = JSON.stringify(await readWorkflow("bindings-release.yml", repo.path));
const asNuGetOrg = JSON.parse(text.replaceAll("https://api.nuget.org/v3/index.json", source));

async function release(workflow) {
  keys.length = 0;
  const context = {
    github: { ref_name: "main", event: { repository: { default_branch: "main" } } },
    vars: { NUGET_SOURCE: source, NUGET_USER: "acme" },
    secrets: { NUGET_API_KEY: "stored" },
  };
  const env = {
    PATH: bin + delimiter + process.env.PATH,
    NUGET_HTTP_CACHE_PATH: join(bin, "http"),
  };
  const jobs = await runWorkflow(workflow, { context, env, cwd: repo.path });
  const lines = jobs.flatMap(
    ({ log }) =>
      log.match(/^(Pushed|Failed|Postponed|The feed already|gh|\W*warning\W+Bindery).*/gm) ?? [],
  );
  return { results: jobs.map(({ name, result }) => `${name} ${result}`), lines };
}

dotnetTest(
  "a reserved prefix fails, a duplicate does not, and another feed gets the stored key",
  async () => {
    answers.push(
      [409, "The package ID is reserved. You can upload your package with a different package ID."],
      [
        409,
        "A package with ID 'Bindery.C' and version '1.0.0' already exists and cannot be modified.",
      ],
    );
    expect(await release(JSON.parse(text))).toEqual({
      results: ["pack success", "push failure"],
      lines: [
        "Failed Bindery.A 1.0.0",
        "Failed Bindery.B 1.0.0, because it references Bindery.A",
        "The feed already has Bindery.C 1.0.0",
      ],
    });
    expect(keys).toEqual(["stored", "stored"]);
  },
);

dotnetTest("trusted publishing pushes up to the hourly limit, and starts again", async () => {
  answers.push([201, "Created"], [403, "Quota Exceeded"]);
  expect(await release(asNuGetOrg)).toEqual({
    results: ["pack success", "push success", "resume success"],
    lines: [
      ...["Pushed Bindery.A 1.0.0", "Postponed Bindery.B 1.0.0", "Postponed Bindery.C 1.0.0"],
      "gh workflow run bindings-release.yml",
    ],
  });
  expect(keys).toEqual(["an hour for acme", "an hour for acme"]);

  answers.push([403, "Quota Exceeded"]);
  expect((await release(asNuGetOrg)).results).toEqual(["pack success", "push failure"]);
});

dotnetTest("a feed that is ahead of the default branch gets a warning", async () => {
  for (const part of "abc") versions.set(`bindery.${part}`, ["1.0.0"]);
  versions.set("bindery.b", ["1.0.0", "1.10.0", "1.9.0"]);
  expect(await release(asNuGetOrg)).toEqual({
    results: ["pack success"],
    lines: [expect.stringContaining("Bindery.B is 1.0.0 here, but the feed has 1.10.0.")],
  });
});
