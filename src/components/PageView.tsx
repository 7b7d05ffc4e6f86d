/** The pages that stand in place of a view. */
import type { ReactElement } from 'react';
import { located } from '../automaton/errors.js';
import type { Menu, Page } from '../session/pages.js';
import { aligned, clip, line, lineWidth, spaces, span, wrap } from '../text/line.js';
import type { Line } from '../text/line.js';
import { plural } from '../text/phrases.js';
import { HelpPanel } from './HelpPanel.js';
import { REST, Rows, useSize } from './Layout.js';
import { FRAME_HEIGHT, Panel } from './Panel.js';
import { useSession } from './stage.js';
import type { Viewport } from './viewport.js';

const LEAST_PREVIEW = 4;

function MenuPanels({ menu }: { menu: Menu }): ReactElement {
  const { height } = useSize();
  const { title, note, items, index } = menu;
  const hasKeys = items.some(({ key }) => key);
  const names = aligned(
    items.map(({ name }, i) => clip(span(name, i === index ? 'selected' : 'strong'), 30)),
  );
  const rows = items.map(({ key = ' ', summary }, i) =>
    line(i === index ? '▸' : ' ', hasKeys ? span(`${key} `, 'live') : [], names[i], ' ', summary),
  );
  const { name, summary, preview } = items[index];
  const previewLines = (view: Viewport): Line[] => {
    const lines = [...wrap(span(summary, 'strong'), view.width), ...(preview?.lines ?? [])];
    return lines.length > view.height ? [...lines.slice(0, view.height - 1), line('…')] : lines;
  };
  const listHeight = Math.min(items.length + FRAME_HEIGHT, height - LEAST_PREVIEW);
  return (
    <Rows sizes={preview ? [listHeight, REST] : [REST, 0]}>
      <Panel id="menu" title={title} note={span(note, 'dim')}>
        {(view) => view.list(rows, index)}
      </Panel>
      <Panel id="preview" title={name} note={preview?.note}>
        {previewLines}
      </Panel>
    </Rows>
  );
}

/** Each error as the command line prints it: place and cause, the line with a caret, the remedy. */
function BrokenPanel(): ReactElement {
  const { broken = [] } = useSession();
  const lines = (width: number): Line[] =>
    broken.flatMap((error) => {
      const [before, after] = [error.excerpt?.before, error.excerpt?.after].map((text = '') =>
        text.replaceAll('\t', ' '),
      );
      // The caret stays in sight on a narrow screen.
      const lead = line(span(`${error.line} │ `, 'dim'), before.slice(-(width >> 1)));
      const excerpt = error.excerpt
        ? [line(lead, after), line(spaces(lineWidth(lead)), span('^', 'bad'))]
        : [];
      return [
        ...wrap(span(located(error), 'bad'), width),
        ...excerpt,
        ...wrap(error.hint ?? '', width),
        [],
      ];
    });
  return (
    <Panel id="errors" title="This file cannot be read yet" note={plural(broken.length, 'error')}>
      {(view) => view.list(lines(view.width))}
    </Panel>
  );
}

export function PageView({ page }: { page: Page }): ReactElement {
  switch (page.kind) {
    case 'menu':
      return <MenuPanels menu={page} />;
    case 'help':
      return <HelpPanel />;
    case 'broken':
      return <BrokenPanel />;
    case 'text':
      return (
        <Panel id="text" title={page.title}>
          {(view) => view.paragraphs(...page.lines)}
        </Panel>
      );
  }
}
