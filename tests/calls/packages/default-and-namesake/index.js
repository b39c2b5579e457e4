export default function whole(text) {
  return text;
}
export const log = (text) => text;
export const nameOf = (plugin) => plugin.name;
