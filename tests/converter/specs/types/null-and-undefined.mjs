export const detach = String;
export const resize = String;
export const indent = (text, width = 2) => " ".repeat(width) + text;
export const find = (key) => (key ? { title: key } : null);
export const put = (_key, value) => String(value);
export const store = { put };
export const show = (row) => JSON.stringify(row);
