const remove = () => ({
  "a.b": "dot",
  "@id": "at",
  "": 1,
  get_x: () => 2,
  ToString: () => "own",
  $1: "dollar",
});
export { remove as delete, remove as "odd-name" };
