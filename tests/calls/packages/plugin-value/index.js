export default function shout(text) {
  return text.toUpperCase();
}
export const title = "Loud";
export const nameOf = (plugin) => plugin.name;
export const install = (plugin) => plugin.title;
