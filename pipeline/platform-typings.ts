// The site's playground needs these typings, and neither site/ nor cli/ may import the crawler.
export { loadPlatform } from "../crawler/local/platform.js";
