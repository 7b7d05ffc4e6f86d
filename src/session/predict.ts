/** Predict mode: the cursor waits before each answer until it is typed or skipped. */
import { finish } from '../algorithms/task.js';
import { span } from '../text/line.js';
import { travel, withCursor, withView } from './navigation.js';
import { openPrompt } from './prompt.js';
import { scoreText, WOULD_SPOIL } from './question.js';
import type { Attempt, Question, Score } from './question.js';
import { cursorOf, say, tabOf, timelineOf } from './session.js';
import type { Session, Update } from './session.js';
import { goTo, isBefore, START } from './timeline.js';
import type { Movement } from './timeline.js';
import { trackOf } from './view.js';

function attemptAt({ attempts, view }: Session, { id }: Question): Attempt | undefined {
  return attempts.get(trackOf(view))?.get(id);
}

function withAttempt(session: Session, { id }: Question, outcome: Attempt): Session {
  const track = trackOf(session.view);
  const onTrack = new Map(session.attempts.get(track)).set(id, outcome);
  return { ...session, attempts: new Map(session.attempts).set(track, onTrack) };
}

/** The question that the cursor stands before, unless it is behind the student. */
export function openQuestion(session: Session): Question | undefined {
  const timeline = session.quiz && !session.move ? timelineOf(session) : undefined;
  const cursor = cursorOf(session);
  if (!timeline || finish(timeline.reach(cursor.step + 1)) <= cursor.step) return undefined;
  const question = session.view.question?.(session, cursor);
  return question && attemptAt(session, question) !== 'passed' ? question : undefined;
}

/** Puts the open question, if there is one and nothing else is being asked. */
export function ask(session: Session): Session {
  const question = session.prompt ? undefined : openQuestion(session);
  if (!question) return session;
  return openPrompt(session, {
    label: `${question.text} `,
    help: span(question.howToAnswer, 'dim'),
    hints: [
      ['enter', 'check'],
      ['tab', 'skip'],
      ['escape', 'leave the answer field'],
    ],
    question,
    submit: (now, typed) => answer(now, question, typed),
    tab: (now) => skip({ ...now, prompt: undefined }, question),
  });
}

/** One step forward, but no further than the next question. */
export function forward(session: Session, movement: Movement): Session {
  if (!session.quiz) return travel(session, movement);
  if (openQuestion(session)) return ask(session);
  return travel(session, function* (timeline, from) {
    const arrival = yield* movement(timeline, from);
    const after = isBefore(from, arrival.cursor) && session.view.question?.(session, from)?.after;
    return after && isBefore(after, arrival.cursor) ? yield* goTo(timeline, after) : arrival;
  });
}

/** A leap forward, which predict mode does not allow where there are answers to give away. */
export function leap(session: Session, leaping: Update): Session {
  return session.quiz && session.view.question ? say(session, WOULD_SPOIL) : leaping(session);
}

function pass(session: Session, question: Question, outcome: keyof Score): Session {
  const wasMissed = attemptAt(session, question) === 'missed';
  const score = { ...session.score, open: session.score.open - Number(wasMissed) };
  const passed = withCursor(withAttempt(session, question, 'passed'), question.after);
  return { ...passed, score: { ...score, [outcome]: score[outcome] + 1 } };
}

function skip(session: Session, question: Question): Session {
  return ask(say(pass(session, question, 'skipped'), `Skipped. It is ${question.answer()}.`));
}

/** Throws where the answer cannot be read, which costs no point. */
function answer(session: Session, question: Question, typed: string): Session {
  if (typed.trim() === '') return ask(say(session, question.howToAnswer));
  const wrong = question.mark(typed);
  const wasMissed = attemptAt(session, question) === 'missed';
  if (!wrong) {
    return ask(
      say(pass(session, question, wasMissed ? 'retried' : 'right'), 'Right.', 'good', true),
    );
  }
  const score = { ...session.score, open: session.score.open + Number(!wasMissed) };
  return ask({ ...say(withAttempt(session, question, 'missed'), wrong, 'bad'), score });
}

export function toggleQuiz(session: Session): Session {
  if (session.quiz) {
    return say({ ...session, quiz: false }, `Predict mode is off. ${scoreText(session.score)}.`);
  }
  const { title, views } = tabOf(session);
  const view = session.view.question ? session.view : views[0];
  if (!view.question) return say(session, `There is nothing to predict in ${title}.`);
  const seated = view === session.view ? session : withView(session, view);
  // Small steps already show a part of the answer.
  const whole = withCursor(seated, { step: cursorOf(seated).step, part: 0 });
  const text = 'Predict mode: each answer is hidden until you type it.';
  const on = say({ ...whole, quiz: true, playing: false, move: undefined }, text);
  // With nothing left to ask here, it starts over.
  return ask(openQuestion(on) ? on : withCursor(on, START));
}
