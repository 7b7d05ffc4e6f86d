/** A view's panels as plain lines, for the dialogue. */
import { renderToString } from 'ink';
import { Area } from '../components/Layout.js';
import { Body } from '../components/Screen.js';
import { SourcePanel } from '../components/SourcePanel.js';
import { StageContext } from '../components/stage.js';
import type { Stage } from '../components/stage.js';
import type { Size } from '../diagram/picture.js';
import { SOURCE_PANEL } from '../session/scrolling.js';
import type { ShownPanel } from '../session/scrolling.js';
import type { Session } from '../session/session.js';
import { lineText } from '../text/line.js';

/** Tall enough that a table of homework size is whole. */
export const PLAIN_SIZE: Size = { width: 80, height: 60 };

/** Gives the text of the panels of the view or page that `isWanted`, one after another. */
export type PanelText = (session: Session, isWanted?: (id: string) => boolean) => string[];

function linesOf({ title, note, lines }: ShownPanel): string[] {
  const kept = lines.map(lineText).filter((text) => /[^\s│|]/.test(text));
  // A wide gap parts two remarks, and would be read aloud as nothing.
  const spoken = kept.map((text) => `  ${text.replace(/(?<=\S) {12,}/, '; ')}`);
  return [[title, lineText(note)].filter(Boolean).join(': '), ...spoken];
}

export function panelTextWith(components: Stage['components']): PanelText {
  return (given, isWanted = (id) => id !== SOURCE_PANEL) => {
    const session = { ...given, size: PLAIN_SIZE, showsSource: false };
    const seen = new Map<string, ShownPanel>();
    const ignore = (): void => undefined;
    const shown = (panel: ShownPanel): (() => void) => {
      seen.set(panel.id, panel);
      return ignore;
    };
    const stage: Stage = {
      subscribe: () => ignore,
      current: () => session,
      colour: false,
      components,
      shown,
      typed: ignore,
    };
    renderToString(
      <StageContext value={stage}>
        <Area {...PLAIN_SIZE}>
          <Body />
        </Area>
        {isWanted(SOURCE_PANEL) && (
          <Area {...PLAIN_SIZE}>
            <SourcePanel />
          </Area>
        )}
      </StageContext>,
    );
    return [...seen.values()].filter(({ id }) => isWanted(id)).flatMap(linesOf);
  };
}
