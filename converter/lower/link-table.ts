export interface LinkTable {
  binding: string;
}
