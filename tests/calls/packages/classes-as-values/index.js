export class Widget {
  label() {
    return this.constructor.name;
  }
}
export class Button extends Widget {}
export const make = (Kind) => new Kind().label();
export const register = make;
