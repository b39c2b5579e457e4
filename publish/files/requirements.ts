/** The oldest versions that an app can have, to use a binding. */
export const requirements = {
  /** An older one does not convert a plain value to a `U2`. */
  fable: "5.28",
  fableCore: "5.4.0",
  /** Left unpinned, the version in the packer's SDK becomes the minimum for every user. */
  fsharpCore: "8.0.100",
};
