export default class Thing {
  ready = true;
}
export const create = () => new Thing();
