export const parse = (data) => ({ success: true, data });
export const adopt = () => ({
  name: "Rex",
  tricks: 2,
  describe() {
    return `${this.name} the dog`;
  },
});
export const walk = (pet) => pet.name;
export const reply = () => ({ sent: true, late: true });
export const check = () => ({ name: "Tom" });
export const lamp = () => ({ mode: "on" });
export const turn = (mode) => mode;
