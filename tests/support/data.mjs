// Finds the evaluation data, which is not part of the repository.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";

/**
 * A path under MEAD_DATA, and the test options that skip a test without it, unless MEAD_REQUIRE_DATA is set.
 * @param {string} relative
 * @returns {[string, { skip: string | false }]}
 */
export function data(relative) {
  const path = resolve(process.env.MEAD_DATA ?? "../shared", relative);
  const isOptional = !existsSync(path) && !process.env.MEAD_REQUIRE_DATA;
  return [path, { skip: isOptional && `${relative} was not found; set MEAD_DATA` }];
}

/** @param {string} path */
export function jsonLines(path) {
  return readFileSync(path, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}
