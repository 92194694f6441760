import "@fontsource-variable/inter";
import "@fontsource-variable/source-serif-4";
import type { Theme } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import { defineAsyncComponent, h } from "vue";
import GalleryGrid from "../../src/components/gallery-grid.vue";
import LiveChart from "../../src/components/live-chart.vue";
import SearchButton from "../../src/search/search-button.vue";
import "./palette.css";
import "./manual.css";
import "./front-page.css";
import "./reference.css";

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { "nav-bar-content-before": () => h(SearchButton) }),
  enhanceApp({ app }) {
    app.component("GalleryGrid", GalleryGrid);
    app.component("LiveChart", LiveChart);
    app.component(
      "CodePlayground",
      defineAsyncComponent(() => import("../../src/playground/code-playground.vue")),
    );
  },
} satisfies Theme;
