// Running other programs, the same way on Linux, macOS and Windows.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

export type Environment = Record<string, string>;

/** A failure whose message tells the user what to do; it is shown without a stack. */
export class SetupError extends Error {}

/** Progress goes to standard error, since `npm pack` is read by its standard output. */
export function announce(step: string): void {
  console.error(`> ${step}`);
}

export function succeeds(program: string, args: string[], env: Environment = {}): boolean {
  return (
    spawnSync(program, args, { stdio: ["ignore", "inherit", "inherit"], env: { ...process.env, ...env } }).status === 0
  );
}

export function run(program: string, args: string[], env: Environment = {}): void {
  if (!succeeds(program, args, env)) throw new SetupError(`This command failed: ${program} ${args.join(" ")}`);
}

/** Runs a script of an npm package without its shim, which differs by system. */
export function runPackage(script: string, args: string[]): void {
  run(process.execPath, [join("node_modules", script), ...args]);
}

/** What a program prints, or undefined if it is missing or fails. */
export function outputOf(program: string, args: string[]): string | undefined {
  const result = spawnSync(program, args, { encoding: "utf8" });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

export function findOnPath(name: string): string | undefined {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find((path) => existsSync(path));
}

/** Installs Debian packages, or says how. `otherwise` is the advice for other systems. */
export function installDebianPackages(packages: string[], purpose: string, otherwise: string): void {
  if (!findOnPath("apt-get")) throw new SetupError(`Missing: ${purpose}. ${otherwise}`);
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  if (process.getuid?.() !== 0) {
    const command = `sudo apt-get update && sudo apt-get ${install.join(" ")}`;
    throw new SetupError(`Missing: ${purpose}. Run this, then try again:\n\n  ${command}\n\nOr: ${otherwise}`);
  }
  announce(`Installing ${packages.join(", ")}`);
  // One unreachable source fails the update, though the install may still work.
  succeeds("apt-get", ["update", "-qq"]);
  run("apt-get", [...install, "-qq"], { DEBIAN_FRONTEND: "noninteractive" });
}
