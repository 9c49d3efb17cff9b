import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** Resolves to this machine, yet is not a secure origin as localhost is: it behaves like a LAN address. */
export const HOST = "lawful.test";

const DISABLED_FEATURES = [
  // Each new visitor gets a window, and starting these for it costs as much as loading a chapter.
  "WebUIOmniboxPopup",
  "WebUIOmniboxAimPopup",
  "WebUIOmniboxFullPopup",
  "SpareRendererForSitePerProcess",
  // This list replaces Playwright's, which has the rest.
  "AimEnabled",
  "AvoidCorsURLLoaderRestartOnRedirect",
  "AvoidUnnecessaryBeforeUnloadCheckSync",
  "DestroyProfileOnBrowserClose",
  "HttpsFirstBalancedModeAutoEnable",
  "HttpsUpgrades",
  "LensOverlay",
  "MediaRouter",
  "NetworkTimeServiceQuerying",
  "OptimizationHints",
  "PaintHolding",
  "PreconnectToSearch",
  "ThirdPartyStoragePartitioning",
];

function installed() {
  const onPath = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"].flatMap((name) =>
    (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, name)),
  );
  const usualPlaces = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    "C:/Program Files/Google/Chrome/Application/chrome.exe",
    "C:/Program Files (x86)/Microsoft/Edge/Application/msedge.exe",
  ];
  return [...onPath, ...usualPlaces].find((path) => existsSync(path));
}

/** The copy that ships in an npm package. It needs only Linux, as it brings its own libraries when told to. */
async function packaged() {
  if (process.platform !== "linux")
    throw new Error("No Chromium was found. Install Chrome, or set CHROME_PATH.");
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs24.x";
  const { default: sparticuz } = await import("@sparticuz/chromium");
  return sparticuz.executablePath();
}

export async function launchChromium() {
  const executablePath = process.env.CHROME_PATH || installed() || (await packaged());
  return chromium.launch({
    executablePath,
    args: [
      `--host-resolver-rules=MAP ${HOST} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE localhost`,
      "--no-proxy-server",
      // As desktop Chrome does by default; headless builds do not.
      "--site-per-process",
      `--disable-features=${DISABLED_FEATURES.join()}`,
    ],
  });
}
