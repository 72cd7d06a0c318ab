// Runs the bundle against a mock of VS Code and a stand-in for petitc. The stand-in needs a POSIX system.
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { homedir, tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { after, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { compileFunction } from "node:vm";
import { mockVscode, uri } from "./mock-vscode.mjs";

const require = createRequire(import.meta.url);
const bundle = compileFunction(fs.readFileSync("dist/extension.js", "utf8"), ["require", "module", "process"]);
const root = fs.mkdtempSync(join(tmpdir(), "petit "));
after(() => fs.rmSync(root, { recursive: true }));

/** Makes a shell script or, without one, the stand-in. */
function install(name, script) {
  const file = join(root, name);
  fs.mkdirSync(dirname(file), { recursive: true });
  if (script) fs.writeFileSync(file, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  else fs.symlinkSync(resolve("test/fake-petitc.cjs"), file);
  return file;
}

function activate(t, { platform = "linux", env = {}, ...state }) {
  const { vscode, editor } = mockVscode(state);
  const module = {};
  const host = Object.create(process, { platform: { value: platform }, env: { value: env } });
  bundle((name) => (name === "vscode" ? vscode : require(name)), module, host);
  module.exports.activate({ subscriptions: [] });
  t.after(module.exports.deactivate);
  return Object.assign(editor, { deactivate: module.exports.deactivate, run: editor.commands["petit.run"] });
}

async function logged(petitc, lines) {
  const read = () => fs.readFileSync(`${petitc}.log`, { encoding: "utf8", flag: "a+" });
  const expected = `${lines.join("\n")}\n`;
  for (let tries = 0; tries < 1000 && read() !== expected; tries++) await setTimeout(20);
  assert.equal(read(), expected);
}

const petitc = install("bin/petitc");

test("starts petitc lsp from the PATH, for saved and untitled Petit files", async (t) => {
  const server = install("path/petitc");
  const documents = [
    { uri: uri("file", "/a.pt"), languageId: "petit" },
    { uri: uri("file", "/a.c"), languageId: "c" },
    { uri: uri("untitled", "Untitled-1"), languageId: "petit" },
  ].map((it) => ({ ...it, version: 1, getText: () => "" }));
  const editor = activate(t, { env: { PATH: `${root}:${dirname(server)}` }, documents });
  await logged(server, ["lsp", "file:/a.pt", "untitled:Untitled-1"]);
  assert.deepEqual(editor.errors, []);
});

test("also finds petitc in ~/.local/bin", async (t) => {
  const server = install("home/.local/bin/petitc");
  activate(t, { env: { HOME: join(root, "home") } });
  await logged(server, ["lsp"]);
});

test("restarts when petit.path changes, and only then", async (t) => {
  const [first, second] = [install("first"), install("second")];
  const editor = activate(t, {});
  await editor.deactivate();
  editor.change("petit.path", first);
  await logged(first, ["lsp"]);
  editor.change("petit.path", second);
  editor.change("editor.tabSize", 2);
  await editor.deactivate();
  await logged(first, ["lsp", "exit"]);
  await logged(second, ["lsp", "exit"]);
});

for (const [name, path, reason, env] of [
  ["is missing", undefined, /"petitc" is not on the PATH/],
  ["is only in a relative folder of the PATH", "", /not on the PATH/, { PATH: relative(".", dirname(petitc)) }],
  ["has a relative path", "./petitc", /not an absolute path/],
  ["is a folder", root, /not an executable file/],
  ["fails", install("failing", "echo cannot find java >&2; exit 3"), /: cannot find java\./],
  ["is another program", install("other", "cat"), /some other program/],
  ["is a batch file without its jar", install("lone.cmd"), /petitc\.jar is missing/],
  ["has no server", install("old", "echo Usage: petitc FILE"), /too old/],
  ["dies as a server", install("dying", '[ "$2" = --help ] && echo petitc lsp || head -c 1 >&2'), /Cannot start/],
]) {
  test(`offers the setting when petitc ${name}`, async (t) => {
    const editor = activate(t, { "petit.path": path, env });
    await editor.deactivate();
    assert.match(editor.errors.join("\n"), reason);
    assert.deepEqual(editor.executed, [["workbench.action.openSettings", "petit.path"]]);
  });
}

test("runs the button's file, with its name as one argument and the focus in the terminal", async (t) => {
  const file = "/course work/-a; $(b) & 'c'.pt";
  const folders = [{ uri: uri("file", root), name: "course" }];
  const editor = activate(t, { "petit.path": petitc, active: uri("file", "/other.pt"), folders });
  await editor.run(uri("file", file));
  const [{ execution, presentationOptions }] = editor.tasks;
  assert.deepEqual({ ...execution }, { command: petitc, args: ["run", file], options: { cwd: "/course work" } });
  assert.ok(presentationOptions.focus);
});

test("with no folder open, starts the task in the home folder", async (t) => {
  const editor = activate(t, { "petit.path": petitc });
  await editor.run(uri("file", "/course/a.pt"));
  assert.deepEqual(editor.tasks[0].execution.options, { cwd: homedir() });
});

test("runs the active file under the name it is saved by, and not if saving is cancelled", async (t) => {
  const editor = activate(t, { "petit.path": petitc, active: uri("untitled", "Untitled-1"), save: () => undefined });
  await editor.run();
  assert.deepEqual([editor.tasks, editor.errors], [[], []]);
  editor.save = () => uri("file", "/new.pt");
  await editor.run();
  assert.deepEqual(editor.tasks[0].execution.args, ["run", "/new.pt"]);
});

test("refuses a file that is not on a disk, or whose path a task would expand", async (t) => {
  const editor = activate(t, { "petit.path": petitc });
  await editor.run(uri("git", "/a.pt"));
  await editor.run(uri("file", `/\${env:HOME}.pt`));
  assert.match(editor.errors.join("\n"), /not on a disk.*\n.*for a variable/);
  assert.deepEqual(editor.tasks, []);
});

test("on Windows, starts Java as petitc.cmd would", async (t) => {
  install("windows/petitc", "exit 1");
  const home = dirname(install("windows/petitc.cmd", "exit 1"));
  const jar = install("windows/lib/petitc.jar");
  const [onPath, inHome] = [install("windows/java.exe"), install("jdk/bin/java.exe")];
  const flags = fs.readFileSync("../../src/release/petitc.cmd", "utf8").match(/-X\S+/g);
  const args = [...flags, "-Xmx1g", "-jar", jar];
  const env = { PATH: home, PETITC_JAVA_OPTIONS: " -Xmx1g" };

  const editor = activate(t, { platform: "win32", env });
  await logged(onPath, [`${args.join(" ")} lsp`]);
  env.JAVA_HOME = join(root, "jdk");
  await editor.run(uri("file", "/a&b %c%.pt"));
  assert.equal(editor.tasks[0].execution.command, inHome);
  assert.deepEqual(editor.tasks[0].execution.args, [...args, "run", "/a&b %c%.pt"]);
});
