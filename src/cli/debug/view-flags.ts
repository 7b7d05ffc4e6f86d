/** The debugger's flags that come from the list of views. */
import { VIEW_NAMES, viewNamed } from '../../debugger/views.js';
import { oneOf } from '../flags.js';
import type { Flags } from '../flags.js';

export const VIEW_FLAGS: Flags = { view: oneOf('the view to open', VIEW_NAMES, viewNamed) };
