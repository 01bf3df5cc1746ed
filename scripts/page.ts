// Vite's settings for the page: one self-contained file that may make no request.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { InlineConfig, Plugin } from "vite";

function policy(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** Folds the script and the styles into the HTML, where the policy can name the script by its hash. */
function singleFile(): Plugin {
  return {
    name: "single-file",
    enforce: "post",
    generateBundle(_, bundle) {
      const page = bundle["index.html"];
      if (page?.type !== "asset") throw new Error("The build made no index.html.");
      let [script, styles] = ["", ""];
      for (const [name, output] of Object.entries(bundle)) {
        if (output === page) continue;
        if (output.type === "chunk") script += output.code.replace(/<(?=\/script|!--)/gi, "\\x3C");
        else if (name.endsWith(".css")) styles += String(output.source);
        else throw new Error(`${name} cannot be inlined.`);
        delete bundle[name];
      }
      // The page travels alone, so it carries its licences.
      const credits = ["LICENSE", "NOTICE.md", "data/irregular-forms.LICENSE"]
        .map((name) => readFileSync(name, "utf8"))
        .join("\n");
      const head = `<meta http-equiv="Content-Security-Policy" content="${policy(script)}" />\n<style>${styles}</style>`;
      const body = `<script type="module">${script}</script>\n<!--\n${credits.replaceAll(/-{2,}/g, "-")}-->`;
      page.source = String(page.source)
        .replace(/<script type="module"[^>]*><\/script>|<link rel="stylesheet"[^>]*>/g, "")
        .replace("</head>", () => `${head}\n</head>`)
        .replace("</body>", () => `${body}\n</body>`);
    },
  };
}

export function pageConfig(): InlineConfig {
  return {
    configFile: false,
    root: "www",
    plugins: [singleFile()],
    resolve: { alias: { "mead-wasm": resolve("pkg/index.js") } },
    build: {
      outDir: "../dist",
      emptyOutDir: true,
      target: "es2023",
      cssTarget: ["chrome123", "firefox120", "safari17.5"],
      modulePreload: false,
      chunkSizeWarningLimit: 2000,
      reportCompressedSize: false,
    },
  };
}
