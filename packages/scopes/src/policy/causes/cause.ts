/** What is known of one cause of pins. */
export interface CauseFacts {
  /**
   * `chosen`: the user asked for the name to stay. `certain`: a rename is known to break something.
   * `doubt`: it may, and we cannot tell. Only a doubt can be overruled.
   */
  readonly weight: 'chosen' | 'certain' | 'doubt';
  /** Completes "... cannot be renamed: ". A pin's `detail` stands for the `%`, or for all of it if there is none. */
  readonly words: string;
  /** It arises only when the program runs, and types are gone by then. */
  readonly isAtRunTime?: boolean;
}

export const chosen = (words: string): CauseFacts => ({ weight: 'chosen', words });
export const certain = (words: string): CauseFacts => ({ weight: 'certain', words });
export const doubt = (words: string): CauseFacts => ({ weight: 'doubt', words });
export const runTimeDoubt = (words: string): CauseFacts => ({ ...doubt(words), isAtRunTime: true });
