// CI builds the extension with the Node of Debian 12. This checks that the tools still support it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import semver from "semver";

test("every package accepts Node 18", () => {
  const { packages } = JSON.parse(readFileSync("package-lock.json", "utf8"));
  const newer = Object.keys(packages).filter(
    (name) => !semver.satisfies("18.20.4", packages[name].engines?.node ?? "*"),
  );
  // This package is not a build tool. It is in the bundle, which runs on VS Code's own Node.
  assert.deepEqual(
    newer.filter((name) => !name.endsWith("/brace-expansion")),
    [],
  );
});
