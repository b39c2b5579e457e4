// Loaded into each process of `npm run test:quick`, also those that a test starts. It stops whatever
// reaches for an F# compiler, a registry or a browser.
const { ChildProcess } = require("node:child_process");
const { appendFileSync } = require("node:fs");
const Module = require("node:module");
const process = require("node:process");

const commands = {
  "an F# compiler": /fsc\.dll|^dotnet restore|fable-worker\.[jt]s/,
  "a registry": /^npm (ci|install) /,
  "a browser": /--remote-debugging-pipe/,
};
const modules = /(^|node_modules[/\\])(npm-registry-fetch|pacote|verdaccio)($|[/\\])/;

function refuse(need) {
  const message = `A quick test reached for ${need}. Give it the tag "integration".`;
  // The code under test may catch the error, so quick-setup.ts also reads this file.
  appendFileSync(process.env.QUICK_TEST_REFUSALS, `${message}\n`);
  throw new Error(message);
}

const { spawn } = ChildProcess.prototype;
ChildProcess.prototype.spawn = function (options) {
  for (const [need, pattern] of Object.entries(commands))
    if (pattern.test(options.args.join(" "))) refuse(need);
  return spawn.call(this, options);
};

const load = Module._load;
Module._load = function (request, ...rest) {
  if (modules.test(request)) refuse("a registry");
  return load.call(this, request, ...rest);
};
