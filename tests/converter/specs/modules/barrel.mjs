export class Lamp {
  watts = 40;
}
export { Lamp as Light };
export const makeSwitch = () => new Lamp();
export const wiring = { default: makeSwitch, poles: 2 };
export const spare = makeSwitch;
