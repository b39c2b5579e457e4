export interface Shelf {
  /**
   * Puts <item> & its "label" away.
   * @param former is gone
   * @param item what to put away
   * @returns whether it fitted
   * @deprecated Call "stow" with a \ instead.
   */
  store(item: string, label: string): boolean;
}
