/** Determinises the automaton in a JSON file with refa, and prints the number of states. */
import { readFileSync } from 'node:fs';
import refa from 'refa';

const { edges, accept } = JSON.parse(readFileSync(process.argv[2], 'utf8'));
const builder = new refa.NFA.Builder(refa.NFA.nodeFactory);
const nodes = [builder.initial];
const node = (state) => (nodes[state] ??= builder.createNode());
for (const [from, symbol, to] of edges) {
  builder.linkNodes(node(from), node(to), refa.CharSet.fromCharacter(127, symbol.charCodeAt(0)));
}
for (const state of accept) builder.makeFinal(node(state));
const nfa = refa.NFA.fromBuilder(builder, { maxCharacter: 127 });
console.log(refa.DFA.fromFA(nfa, refa.DFA.nodeFactory).countNodes());
