import type { Channel } from './channel';

const WIDTH = 24;
const MILLISECONDS_A_FRAME = 80;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on the terminal's last line. Anywhere else it shows nothing. */
export class Progress {
  #label = '';
  #total = 0;
  #done = 0;
  #drawnAt = 0;
  #isShown = false;

  constructor(private readonly channel: Channel) {}

  start(label: string, total: number): void {
    [this.#label, this.#total, this.#done, this.#drawnAt] = [label, total, 0, 0];
    this.#draw();
  }

  advance(): void {
    this.#done++;
    this.#draw();
  }

  /** Makes way for other output. The bar comes back as the work advances. */
  clear(): void {
    if (this.#isShown) this.channel.write(CLEAR_LINE);
    this.#isShown = false;
  }

  #draw(): void {
    if (!this.channel.isTerminal || process.env.TERM === 'dumb' || this.#total < 2) return;
    if (Date.now() - this.#drawnAt < MILLISECONDS_A_FRAME) return;
    const bar = '='.repeat(Math.round((WIDTH * this.#done) / this.#total)).padEnd(WIDTH);
    this.channel.write(`${CLEAR_LINE}${this.#label} [${bar}] ${this.#done}/${this.#total}`);
    this.#drawnAt = Date.now();
    this.#isShown = true;
  }
}
