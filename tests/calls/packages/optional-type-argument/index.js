export const signal = (value) => ({ get: () => value });
export const place = (box) => JSON.stringify(box, (_, value) => value?.get?.() ?? value);
