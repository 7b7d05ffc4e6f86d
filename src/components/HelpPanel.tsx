/** The help: what the marks of this view mean, then the keys and the commands. */
import type { ReactElement } from 'react';
import { LINE_COMMANDS } from '../session/command-line.js';
import { BINDINGS, keyName } from '../session/keys.js';
import type { Binding } from '../session/keys.js';
import { showsAutomaton } from '../session/pages.js';
import { tabOf } from '../session/session.js';
import type { Session } from '../session/session.js';
import { digitOf } from '../session/view.js';
import type { Legend } from '../session/view.js';
import { fit, line, lineWidth, span, wrap } from '../text/line.js';
import type { Line } from '../text/line.js';
import { range } from '../text/numbers.js';
import { Panel } from './Panel.js';
import { useSession } from './stage.js';

/** From this width on, two groups of keys stand side by side. */
const TWO_COLUMNS = 74;

function section(title: string, rows: Legend, width: number): Line[] {
  const indent = 1 + Math.max(...rows.map(([mark]) => lineWidth(line(mark))));
  const entry = ([mark, text]: Legend[number]): Line[] =>
    wrap(text, width - indent - 1).map((part, i) =>
      line(fit(span(i > 0 ? '' : mark, 'live'), indent), ' ', part),
    );
  return rows.length > 0 ? [line(span(title, 'strong')), ...rows.flatMap(entry), []] : [];
}

function keyRows(bindings: readonly Pick<Binding, 'keys' | 'help'>[]): Legend {
  return bindings.map(({ keys, help }) => [keys.map(keyName).join(' '), help]);
}

function groupRows({ tabs }: Session, group: Binding['group']): Legend {
  const digits = tabs.flatMap(({ title }, i) =>
    digitOf(i) ? [[digitOf(i) ?? '', title] as const] : [],
  );
  const own = keyRows(Object.values(BINDINGS).filter((binding) => binding.group === group));
  return group === 'Views' ? [...digits, ...own] : own;
}

function helpLines(session: Session, width: number): Line[] {
  const group = (name: Binding['group'], room: number): Line[] =>
    section(name, groupRows(session, name), room);
  const half = width >> 1;
  const pair = (one: Binding['group'], other: Binding['group']): Line[] => {
    if (width < TWO_COLUMNS) return [...group(one, width), ...group(other, width)];
    const [left, right] = [group(one, half + 1), group(other, half - 3)];
    return range(0, Math.max(left.length, right.length)).map((i) =>
      line(fit(left[i] ?? [], half + 3), right[i] ?? []),
    );
  };
  const commands = LINE_COMMANDS.map(
    ({ names, operand, help }) => [`:${names[0]} ${operand}`, help] as const,
  );
  const { title, keys } = tabOf(session);
  const isOpen = showsAutomaton(session);
  return [
    ...section(`What you see in ${title}`, isOpen ? session.view.legend(session) : [], width),
    ...pair('Stepping', 'Debugging'),
    ...section(`Keys of ${title}`, isOpen ? keyRows(keys) : [], width),
    ...pair('Views', 'Screen'),
    ...section('Commands (Tab completes, ↑ recalls)', commands, width).slice(0, -1),
  ];
}

export function HelpPanel(): ReactElement {
  const session = useSession();
  return (
    <Panel id="help" title="Help">
      {(view) => view.list(helpLines(session, view.width))}
    </Panel>
  );
}
