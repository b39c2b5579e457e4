export const areArrays = (sizes, names = []) => Array.isArray(sizes) && Array.isArray(names);
export const split = (text) => text.split(",");
export const pair = () => ["a", 1];
export const span = (range) => range.length;
export const count = (table) => table.a + table["b c"];
