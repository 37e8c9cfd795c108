interface Range {
  from: number;
  to: number;
}

class Model {
  #callCount = 0;

  constructor(private readonly lambda: number) {}

  getWeight({ from, to }: Range): number {
    this.#callCount++;
    return (to - from) * this.lambda;
  }

  toReport(): string {
    return JSON.stringify({ totalCalls: this.#callCount });
  }
}

const model = new Model(0.5);
console.log(model.getWeight({ from: 2, to: 8 }), model.toReport());

export {};
