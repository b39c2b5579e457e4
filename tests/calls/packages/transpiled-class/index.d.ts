export default class Walker { constructor(name: string); name: string; walk(): string; step(): string }
