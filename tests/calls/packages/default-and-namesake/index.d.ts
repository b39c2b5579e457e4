declare function log(text: string): string;
export default log;
export declare function nameOf(plugin: (text: string) => string): string;
export { namedLog as log };
declare function namedLog(text: string): string;
