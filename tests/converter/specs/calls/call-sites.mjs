export const route = (path, ...handlers) =>
  handlers.map((handler) => String(handler({ url: path }))).join();
export const logger = () => () => undefined;
export const wrap = (value) => Promise.resolve(value);
export const defer = (task) => String(task("a", "b"));
export const scale = (factor) => typeof factor;
export const keep = (items, test) => Array.from(items).filter((item) => test(item));
export const first = (item) => item;
export const edit = (base, recipe) => (recipe(base), base);
export const load = (url, options) => ({ url, ...options });
export const listen = (event, listener) => listener(event.length);
export const pad = (size) => " ".repeat(size);
export const ruler = () => ({ measure: () => 2 });
export const queue = async (task) => task(1);
export const spawn = async () => 0;
export const sign = (key, options) => key.repeat(options.rounds);
export default () => "made";
