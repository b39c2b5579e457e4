export const saw = () => ({ name: "saw" });
export const plan = (job) =>
  JSON.stringify(job, (_, value) => (typeof value === "function" ? value("job") : value));
export const copy = () => ({ width: "wide" });
