import { expect, test } from "vitest";
import { candidate, statuses, workspace } from "./fixtures.js";

const versions = ({ packages }) => packages.map(({ bindingVersion }) => bindingVersion);
const shapes = (api = { circle: "unit -> int" } as Record<string, string>) =>
  candidate("Shapes", { api });
const painter = candidate("Painter", { uses: ["Es", "Shapes"] });
const broken = shapes({ square: "unit -> int" });

test("each edit to Extensions.fs is released as a patch, and line endings are not", async () => {
  const repo = await workspace();
  const write = (text) => repo.commit({ "bindings/Bindery.Shapes/Extensions.fs": text });
  await repo.publish([shapes()]);
  await write("module Extra\n");
  await repo.publish([shapes()]);
  await write("module Extra\nlet one = 1\n");
  const edited = await repo.run([shapes()]);
  expect([statuses(edited), versions(edited)]).toEqual([{ shapes: "updated" }, ["1.0.2"]]);
  await repo.merge("bindery/Bindery.Shapes");
  await write("module Extra\r\nlet one = 1\r\n");
  expect(statuses(await repo.run([shapes()]))).toEqual({ shapes: "unchanged" });
});

test("a reference's new major gives its dependents a patch, and a minor does not", async () => {
  const repo = await workspace();
  await repo.publish([painter, shapes()]);
  const more = shapes({ circle: "unit -> int", square: "unit -> int" });
  expect(versions(await repo.plan([painter, more]))).toEqual(["1.0.0", "1.1.0"]);
  const major = await repo.plan([painter, broken]);
  expect(versions(major)).toEqual(["1.0.1", "2.0.0"]);
  expect(major.proposals.map(({ bindings }) => bindings)).toEqual([
    ["Bindery.Shapes", "Bindery.Painter"],
  ]);

  // A dependent that missed that night catches up.
  await repo.publish([broken]);
  await repo.publish([painter, broken]);
  const after = await repo.plan([painter, broken]);
  expect([versions(after), after.proposals]).toEqual([["1.0.1", "2.0.0"], []]);
});

test("a record with only the first format's keys opens, and needs no release", async () => {
  const repo = await workspace();
  await repo.publish([painter, shapes()]);
  const path = "bindings/Bindery.Painter/binding.json";
  const record = JSON.parse(await repo.git("show", `HEAD:${path}`));
  for (const key of ["compiler", "shipsWith", "checksum"]) delete record[key];
  await repo.commit({ [path]: JSON.stringify(record) });
  expect((await repo.plan([painter, shapes()])).proposals).toEqual([]);
  expect(versions(await repo.plan([painter, broken]))).toEqual(["1.0.1", "2.0.0"]);
});
