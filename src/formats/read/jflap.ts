/** JFLAP 4 to 8. The file is streamed, and only states and transitions are kept. */
import { NoAutomatonError } from '../../automaton/errors.js';
import type { Draft } from '../draft.js';
import { cited } from '../source.js';
import type { Located } from '../source.js';
import { addLabelled } from './jflap-labels.js';
import { addPattern } from './regex.js';
import { walk } from './xml/walk.js';
import type { Element } from './xml/walk.js';

const KEPT_WHOLE = ['state', 'block', 'transition', 'fsa_trans'];
const OTHER_TYPES = new Map([
  ['pda', 'a pushdown automaton'],
  ['turing', 'a Turing machine'],
  ['turingbb', 'a Turing machine'],
  ['tm', 'a Turing machine'],
  ['mealy', 'a Mealy machine'],
  ['moore', 'a Moore machine'],
  ['grammar', 'a grammar'],
]);

/** Of several with one name, JFLAP keeps the last. */
function child(element: Element, name: string): Element | undefined {
  return element.children.findLast((candidate) => candidate.name === name);
}

/** An id, which JFLAP 7 writes as text or as an attribute and JFLAP 8 as an element. */
function idOf(element: Element): Located {
  const text = (element.attributes.id ?? (child(element, 'id') ?? element).text).trim();
  return { text: /^\d+$/.test(text) ? text.replace(/^0+(?=.)/, '') : text, at: element.at };
}

function addState(state: Element, starts: Located[], draft: Draft): void {
  const id = idOf(state);
  if (id.text === '') {
    draft.findings.error(id.at, 'this state has no id', 'Give it one, as in <state id="0">.');
    return;
  }
  if (draft.states.isDeclared(id.text)) {
    draft.findings.error(id.at, `the id ${id.text} is used by two states`, 'Give each its own.');
  }
  draft.states.declare(id, child(state, 'name')?.text || state.attributes.name || `q${id.text}`);
  draft.states.annotate(id, { id: id.text, label: child(state, 'label')?.text });
  if (child(state, 'initial')) starts.push(id);
  if (child(state, 'final')) draft.accept(id);
}

/** JFLAP has one start state. It reads the states by increasing id, and each mark replaces the last. */
function markStart(marked: readonly Located[], draft: Draft): void {
  const start = marked.toSorted((a, b) => Number(a.text) - Number(b.text)).at(-1);
  if (!start) return;
  draft.start(start);
  if (marked.length === 1 || draft.options.start?.length) return;
  const message = `${marked.length} states are marked initial; as in JFLAP, only the one with id ${start.text} is the start`;
  const hint = 'Take the other marks out, or name several start states with --start.';
  draft.findings.warn('jflap-initial', start.at, message, hint);
}

function addTransition(transition: Element, draft: Draft): void {
  const [from, to] = [child(transition, 'from'), child(transition, 'to')];
  if (!from || !to) {
    const message = `this transition has no <${from ? 'to' : 'from'}>`;
    draft.findings.error(transition.at, message, 'Add it, with the id of a state.');
    return;
  }
  const label = child(transition, 'read') ?? child(transition, 'input');
  addLabelled(
    draft,
    idOf(from),
    { text: label?.text ?? '', at: (label ?? transition).at },
    idOf(to),
  );
}

function readJflap(draft: Draft): void {
  const { source, states } = draft;
  Object.assign(states, { noun: 'state with id', closedHint: 'Use the id of one of the states.' });
  draft.startHint = 'In JFLAP, right-click a state and choose Initial.';
  draft.epsilon = 'λ';
  const starts: Located[] = [];
  // JFLAP 7 looks only directly inside the first <automaton>, or else inside the root.
  const holderName = /<automaton[\s>]/i.test(source.text) ? 'automaton' : 'structure';
  let holder: Element | undefined;
  let type: string | undefined;
  const setType = (name: string, at: number): void => {
    type = name.trim().toLowerCase();
    if (['fa', 'fsa', 're'].includes(type)) return;
    const kind = OTHER_TYPES.get(type) ?? 'something else';
    const message = `this file holds ${kind} (JFLAP type ${cited(type)}), not a finite automaton`;
    throw source.error(at, message, 'Only the types fa and re can be opened.');
  };
  walk(source, {
    keeps: (name) => KEPT_WHOLE.includes(name),
    opened: (element) => {
      const { name, attributes, at } = element;
      if (name === holderName) holder ??= element;
      const { type: named = '', mode } = attributes;
      const isMachine = mode !== undefined || named === 'fsa' || OTHER_TYPES.has(named);
      if (name === 'structure' && isMachine && !type) setType(named, at);
    },
    closed: (element, parent) => {
      const { name, text, at } = element;
      const role = parent?.attributes.type ?? parent?.name;
      const isState = name === 'state' || name === 'block';
      if (name === 'type') {
        if (parent?.name === 'structure' || !type) setType(text, at);
      } else if (name === 'expression') {
        addPattern(draft, { text, at: at + name.length + 2 }, 'jflap');
      } else if (name === 'fsa_trans' || (name === 'transition' && parent === holder)) {
        addTransition(element, draft);
      } else if (isState && (parent === holder || role === 'state_set')) {
        addState(element, starts, draft);
      } else if (isState && role === 'start_state') {
        starts.push(idOf(element));
      } else if (isState && role === 'final_states') {
        draft.accept(idOf(element));
      } else if ((isState || name === 'transition') && type === 'fa') {
        const message = `JFLAP ignores a <${name}> in this place, and so does nfastep`;
        draft.findings.warn(
          'jflap-ignored',
          at,
          message,
          `Move it into the first <${holderName}>.`,
        );
      }
    },
  });
  if (type === undefined) {
    const hint = 'A JFLAP file has <structure> and <type>fa</type>.';
    const message = 'this XML is not a JFLAP automaton';
    throw new NoAutomatonError(source.diagnostic(source.text.indexOf('<'), message, hint));
  }
  markStart(starts, draft);
}

export async function read(draft: Draft): Promise<void> {
  if (/<structure[\s>]|<type>\s*(fa|re)\s*</i.test(draft.source.text)) readJflap(draft);
  else (await import('./xml/data.js')).readXmlData(draft);
}
