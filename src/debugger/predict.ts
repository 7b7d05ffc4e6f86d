/** Predict mode: the cursor waits before each answer until it is typed or skipped. */
import type { SubsetId } from '../algorithms/subsets.js';
import { finish } from '../algorithms/task.js';
import { briefSet } from '../automaton/short-forms.js';
import { isDoneAt } from './loop-moment.js';
import type { LoopMoment } from './loop-moment.js';
import { parseStates } from './names.js';
import { travel, withCursor, withView } from './navigation.js';
import { answerTo, correction, scoreText, WOULD_SPOIL } from './quiz.js';
import type { Question, Score } from './quiz.js';
import { cursorOf, say, timelineOf, trackOf } from './state.js';
import type { Prompt, State } from './state.js';
import { goTo, isBefore, START } from './timeline.js';
import type { Movement } from './timeline.js';
import { VIEWS } from './views.js';

/** The question that the cursor stands before, unless it is behind the student. */
export function openQuestion(state: State): Question | undefined {
  const timeline = state.quiz && !state.journey ? timelineOf(state) : undefined;
  const cursor = cursorOf(state);
  if (!timeline || finish(timeline.reach(cursor.step + 1)) <= cursor.step) return undefined;
  const question = timeline.question(cursor);
  return question && !state.passed.has(question.id) ? question : undefined;
}

/** A subset that the run has not been in yet is a later answer, so it is not shown. */
export function isLaterAnswer(state: State, moment: LoopMoment, subset: SubsetId): boolean {
  if (!state.quiz || isDoneAt(moment, subset)) return false;
  return subset !== state.trial.run.frame(cursorOf(state).step).subset;
}

export function ask(state: State): State {
  const question = openQuestion(state);
  if (!question) return state;
  const missed = state.passed.has(`${question.id} missed`);
  const prompt: Prompt = { kind: 'answer', before: '', after: '', choices: [], choice: 0 };
  return { ...state, playing: false, prompt: { ...prompt, question, missed } };
}

/** One step forward, but no further than the next question. */
export function forward(state: State, movement: Movement): State {
  if (!state.quiz) return travel(state, movement);
  if (openQuestion(state)) return ask(state);
  return travel(state, function* (timeline, from) {
    const arrival = yield* movement(timeline, from);
    const after = isBefore(from, arrival.cursor) && timeline.question(from)?.after;
    return after && isBefore(after, arrival.cursor) ? yield* goTo(timeline, after) : arrival;
  });
}

/** A leap forward, which predict mode does not allow. */
export function leap(state: State, leaping: (state: State) => State): State {
  return state.quiz ? say(state, WOULD_SPOIL) : leaping(state);
}

function pass(state: State, question: Question, outcome: keyof Score): State {
  const { score, passed, prompt } = state;
  const counted = { ...score, open: score.open - Number(prompt?.missed) };
  return {
    ...withCursor(state, question.after),
    prompt: undefined,
    score: { ...counted, [outcome]: counted[outcome] + 1 },
    passed: new Set(passed).add(question.id),
  };
}

export function skip(state: State, question: Question): State {
  const { nfa } = state.trial.model;
  const text = `Skipped. It is ${briefSet(nfa, answerTo(nfa, question), 40, ', ')}.`;
  return ask(say(pass(state, question, 'skipped'), text));
}

/** Throws where a name is not a state's, which costs no point. */
export function answer(state: State, question: Question, typed: string): State {
  const { nfa } = state.trial.model;
  if (typed.trim() === '') return say(state, 'Type the states, or {} for none.');
  const guess = parseStates(nfa, typed);
  const wrong = correction(nfa, question, guess);
  const missed = state.prompt?.missed;
  if (!wrong)
    return ask(say(pass(state, question, missed ? 'retried' : 'right'), 'Right.', 'good', true));
  return ask({
    ...say(state, `Not ${briefSet(nfa, guess, 24, ', ')}. ${wrong}`, 'bad'),
    score: { ...state.score, open: state.score.open + Number(!missed) },
    passed: new Set(state.passed).add(`${question.id} missed`),
  });
}

export function toggleQuiz(state: State): State {
  if (state.quiz)
    return say({ ...state, quiz: false }, `Predict mode is off. ${scoreText(state.score)}.`);
  const shown = trackOf(state) === 'dfa' || state.view === 'powerset';
  const seated = shown ? withView(state, VIEWS[state.view].tab) : state;
  // Small steps already show a part of the answer.
  const whole = withCursor(seated, { step: cursorOf(seated).step, part: 0 });
  const text = 'Predict mode: each answer is hidden until you type it.';
  const on = say({ ...whole, quiz: true, playing: false, journey: undefined }, text);
  // With nothing left to ask here, it starts over.
  return ask(openQuestion(on) ? on : withCursor(on, START));
}
