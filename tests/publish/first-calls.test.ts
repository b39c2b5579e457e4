import { expect, test } from "vitest";
import { firstCalls } from "../../publish/files/first-calls.js";

const value = (fsharp, losses = []) => ({
  path: "",
  kind: "value",
  typescript: "",
  fsharp,
  losses,
});
const callsOf = (...mappings) => firstCalls("B.Pkg", mappings, "@acme/left-pad").slice(3);

test("a call passes the required arguments, and a property is only named", () => {
  expect(
    callsOf(
      value("Exports.f: ``type``: (int * int) * by: (int -> int) * ?loose: bool -> unit"),
      value("Exports.g: [<System.ParamArray>] all: int[] -> unit"),
      value("Exports.h: (int -> int) with get, set"),
    ),
  ).toEqual([
    "f(``type``, by) // ``type``: (int * int) * by: (int -> int) * ?loose: bool -> unit",
    "g() // [<System.ParamArray>] all: int[] -> unit",
    "h // (int -> int) with get, set",
  ]);
});

test("the package's namesake leads, then functions without a loss, and six names are shown once", () => {
  const calls = callsOf(
    ...["a", "b", "c"].map((name) => value(`Exports.${name}: int`)),
    value("Exports.lossy: unit -> obj", ["unresolved"]),
    value("Exports.longer: unit -> int"),
    value("Exports.short: unit -> int"),
    value("Exports.short: n: int -> int"),
    value("Exports.leftPad: obj", ["unresolved"]),
  );
  const codes = calls.map((line) => line.split(" ")[0]);
  expect(codes).toEqual(["leftPad", "short()", "longer()", "lossy()", "a", "b"]);
});

test("generic functions, other entry points and what is unbound or malformed are left out", () => {
  const others = [value("Sub.Exports.f: int"), value(null)];
  expect(firstCalls("B.Pkg", others, "pkg")).toEqual(["open B.Pkg"]);

  const exported = [value("Exports.id<'T> : x: 'T -> 'T"), value("Exports.f: ->")];
  expect(firstCalls("B.Pkg", exported, "pkg")).toEqual(["open B.Pkg", "open type B.Pkg.Exports"]);
});
