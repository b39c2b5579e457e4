export declare namespace quota {
  const ceiling: number;
  function raise(by: number): number;
  interface Usage { used: number }
  namespace disk { function usage(): Usage; }
}
export declare function parse(text: string): number;
export declare namespace parse { function strict(text: string): number; }
export declare namespace disk { interface Report { free: number } }
export declare namespace quota.disk { interface Report { used: number } }
export declare namespace quota { function onDisk(): disk.Report; }
