// Finds the browsers that tests and the benchmark drive, installing them where it can.
import { existsSync } from "node:fs";
import { findOnPath, installDebianPackages, SetupError } from "./shell.ts";

const BROWSERS = {
  chromium: {
    setting: "MEAD_CHROMIUM",
    names: ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"],
    places: [
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
      "/Applications/Chromium.app/Contents/MacOS/Chromium",
      "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
      "C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe",
    ],
    debianPackage: "chromium",
  },
  firefox: {
    setting: "MEAD_FIREFOX",
    names: ["firefox-esr", "firefox"],
    places: ["/Applications/Firefox.app/Contents/MacOS/firefox", "C:\\Program Files\\Mozilla Firefox\\firefox.exe"],
    debianPackage: "firefox-esr",
  },
};

export function browserPath(browser: keyof typeof BROWSERS): string {
  const { setting, names, places, debianPackage } = BROWSERS[browser];
  const chosen = process.env[setting];
  if (chosen) {
    if (!existsSync(chosen)) throw new SetupError(`${setting} is ${chosen}, which does not exist.`);
    return chosen;
  }
  const find = (): string | undefined => [...names.map(findOnPath), ...places].find((path) => path && existsSync(path));
  const advice = `Install ${browser}, or set ${setting} to its program.`;
  if (!find()) installDebianPackages([debianPackage], `${browser}, for the browser tests`, advice);
  const found = find();
  if (!found) throw new SetupError(`Missing: ${browser}. ${advice}`);
  return found;
}
