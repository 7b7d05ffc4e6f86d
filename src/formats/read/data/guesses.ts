import { listed } from '../../../text/phrases.js';
import { cited } from '../../source.js';
import type { Located } from '../../source.js';
import type { Column } from './keys.js';

const COLUMN_NAMES = { from: 'the source', symbol: 'the symbol', to: 'the target' };

/** All that was inferred about a file, as phrases that complete "the file was read with …". */
export class Guesses {
  private readonly phrases = new Set<string>();

  add(phrase: string): void {
    this.phrases.add(phrase);
  }

  key({ text }: Located, meaning: string): void {
    this.add(`${cited(text)} as ${meaning}`);
  }

  column(key: Located, column: Column): void {
    this.key(key, COLUMN_NAMES[column]);
  }

  /** Empty where nothing was inferred. */
  toString(): string {
    return listed([...this.phrases], 10);
  }
}
