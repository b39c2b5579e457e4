declare function titleCase(text: string): string;
declare namespace titleCase {
  const locale: string;
  let separator: string;
  interface Rules { minor: string[] }
}
export = titleCase;
