// Turns the setting petit.path into a command that starts without a shell.
import { execFile } from "node:child_process";
import { accessSync, constants, existsSync, statSync } from "node:fs";
import * as path from "node:path";
import { promisify } from "node:util";

export interface Launcher {
  command: string;
  args: string[];
}

/** On failure, the error message can be shown to the user. */
export async function findLauncher(name: string): Promise<Launcher> {
  const file = locate(name, process.platform === "win32" && !/\.(cmd|exe)$/i.test(name) ? [".exe", ".cmd"] : [""]);
  const launcher = /\.cmd$/i.test(file) ? withoutBatchFile(file) : { command: file, args: [] };
  await tryOut(launcher);
  return launcher;
}

/** Never looks in the current folder, which may hold someone else's files. */
function locate(name: string, suffixes: string[]): string {
  const bare = name === path.basename(name);
  if (!bare && !path.isAbsolute(name)) throw new Error(`"${name}" is not an absolute path`);
  // The archive's README installs petitc in ~/.local/bin, which an editor's PATH often lacks.
  const folders = [...(process.env.PATH ?? "").split(path.delimiter), path.join(process.env.HOME ?? "", ".local/bin")];
  const places = bare ? folders.map((dir) => path.join(dir, name)) : [name];
  const file = places
    .filter((place) => path.isAbsolute(place))
    .flatMap((place) => suffixes.map((suffix) => place + suffix))
    .find(isExecutable);
  if (!file) throw new Error(`"${name}" is not ${bare ? "on the PATH" : "an executable file"}`);
  return file;
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Only cmd.exe runs petitc.cmd, and it would act on & and % in a file's name. So this does what petitc.cmd does. */
function withoutBatchFile(file: string): Launcher {
  const jar = path.join(path.dirname(file), "lib", "petitc.jar");
  if (!existsSync(jar)) throw new Error(`${jar} is missing`);
  const java = path.join(process.env.JAVA_HOME ?? "", "bin", "java.exe");
  const options = process.env.PETITC_JAVA_OPTIONS?.match(/\S+/g) ?? [];
  const flags = [
    "-XX:-PrintWarnings",
    "-Xlog:disable",
    "-XX:+IgnoreUnrecognizedVMOptions",
    "-XX:+NeverActAsServerClassMachine",
    "-XX:TieredStopAtLevel=1",
  ];
  return {
    command: path.isAbsolute(java) && isExecutable(java) ? java : locate("java", [".exe"]),
    args: [...flags, ...options, "-jar", jar],
  };
}

/** Runs petitc once, to report problems such as a missing Java. In a checkout it may first have to build. */
async function tryOut({ command, args }: Launcher): Promise<void> {
  const run = promisify(execFile)(command, [...args, "lsp", "--help"], { timeout: 180_000, windowsHide: true });
  run.child.stdin?.end();
  const { stdout } = await run.catch((error: Error & { stderr?: string }) => {
    throw new Error(error.stderr?.trim().split("\n").at(-1) || error.message.trim());
  });
  if (!stdout.includes("petitc lsp")) throw new Error(`${command} is too old, or some other program`);
}
