import { svelte } from "@sveltejs/vite-plugin-svelte"
import { defineConfig } from "vite"

export default defineConfig({
  // Every URL is relative to the page's <base>, which the server sets.
  base: "./",
  plugins: [svelte({ configFile: false, compilerOptions: { runes: true } })],
  build: {
    outDir: "../dist/dashboard",
    emptyOutDir: true,
    // The notices of the bundled libraries and fonts.
    license: { fileName: "LICENSES.md" },
    // The content security policy allows no data: URL.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    // A test holds the script to its size.
    chunkSizeWarningLimit: 1000
  }
})
