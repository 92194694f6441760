import { cpSync } from "node:fs";
import { join } from "node:path";
import { defineConfig, type Plugin } from "vitepress";
import { DIST, DOCS, DOWNLOADS, PUBLIC, REPOSITORY, SITE } from "../src/build/folders.ts";
import { checkLinks } from "../src/build/links.ts";
import { markdown } from "../src/build/markdown.ts";
import { thirdPartyNotices } from "../src/build/notices.ts";
import { sidebar } from "../src/build/sidebar.ts";

const base = process.env.SITE_BASE ?? "/";

cpSync(join(SITE, "public"), PUBLIC, { recursive: true });
for (const file of DOWNLOADS) cpSync(join(REPOSITORY, file), join(PUBLIC, file));

/** The pages lie outside this package, so they cannot find its copies of Vue and VitePress by themselves. */
const vueForPages: Plugin = {
  name: "vue-for-pages",
  enforce: "pre",
  configResolved({ optimizeDeps }) {
    optimizeDeps.include = optimizeDeps.include?.filter((name) => !name.startsWith("vitepress >"));
  },
  resolveId(id, importer, options) {
    const isWanted = /^vue($|\/)/.test(id) && /\.md($|\?)/.test(importer ?? "");
    return isWanted ? this.resolve(id, join(SITE, "package.json"), options) : null;
  },
};

export default defineConfig({
  title: "Ogive",
  description: "Statistical computing for TypeScript: R's answers, with TypeScript's types",
  lang: "en-GB",
  base,
  srcDir: DOCS,
  outDir: DIST,
  cacheDir: join(SITE, ".cache/vite"),
  rewrites: (page) => page.replace(/^generated\//, ""),
  metaChunk: true,
  head: [["link", { rel: "icon", type: "image/svg+xml", href: `${base}logo.svg` }]],
  markdown,
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav: [
      { text: "Manual", link: "/getting-started", activeMatch: "^/(?!$|tutorials|gallery|playground|api/)" },
      { text: "Tutorials", link: "/tutorials/messy-csv", activeMatch: "^/tutorials" },
      { text: "Gallery", link: "/gallery", activeMatch: "^/gallery" },
      { text: "Playground", link: "/playground" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
    ],
    sidebar: sidebar(),
    outline: { level: [2, 3] },
    footer: {
      message: `Under the MIT licence. <a href="${base}third-party-notices.txt" target="_self">Third-party notices</a>`,
    },
    notFound: { quote: "No page has this address. Try the search." },
  },
  vite: {
    publicDir: PUBLIC,
    plugins: [vueForPages, thirdPartyNotices()],
    // Bundling these when the search first opens would reload the page under it.
    optimizeDeps: { exclude: ["minisearch", "stemmer"] },
    server: { fs: { allow: [REPOSITORY] } },
    build: { target: "es2022", chunkSizeWarningLimit: 2000 },
  },
  buildEnd: ({ outDir }) => checkLinks(outDir, base),
});
