/** The whole screen: header, banner, the view or a page, the message, the prompt and the footer. */
import { Box } from 'ink';
import type { ReactElement } from 'react';
import type { Size } from '../diagram/picture.js';
import { bannerLines } from '../session/banner.js';
import { footerLine } from '../session/footer.js';
import { messageLine } from '../session/message.js';
import type { Session } from '../session/session.js';
import { clip, wrap, wrapSentences } from '../text/line.js';
import type { Line } from '../text/line.js';
import { range } from '../text/numbers.js';
import { Header } from './Header.js';
import { Area } from './Layout.js';
import { Lines, LineText } from './Lines.js';
import { PageView } from './PageView.js';
import { PromptField } from './PromptField.js';
import { WithSource } from './SourcePanel.js';
import { useSession, useStage } from './stage.js';

const LEAST: Size = { width: 60, height: 18 };

/** The message keeps its height from step to step, so the panels above it keep theirs. */
function messageLines(session: Session, width: number): Line[] {
  const { size, prompt, notice } = session;
  const isTall = size.height >= 30 || (size.width < 80 && size.height >= 22);
  const rows = isTall ? 3 : 2;
  // An answer to a key, such as an error, may take more. A step's sentence loses its end instead.
  const isAnswer = notice !== undefined && !notice.opensStep;
  const said = isAnswer
    ? wrap(messageLine(session), width, rows + 1)
    : wrapSentences(messageLine(session), width, rows);
  // A prompt takes one of those rows if it can, but a correction needs them all.
  const least = prompt && !prompt.form.question ? rows - 1 : rows;
  return range(0, Math.max(said.length, least)).map((row) => said[row] ?? []);
}

/** The open view, or the page in its place. */
export function Body(): ReactElement {
  const { page, view } = useSession();
  const Component = useStage().components.get(view);
  if (page) return <PageView page={page} />;
  if (!Component) throw new Error(`the view ${view.name} was not loaded`);
  return view.placesSource ? (
    <Component />
  ) : (
    <WithSource>
      <Component />
    </WithSource>
  );
}

export function Screen(): ReactElement {
  const session = useSession();
  const { size, prompt } = session;
  const { width, height } = size;
  if (width < LEAST.width || height < LEAST.height) {
    const text = `nfastep needs ${LEAST.width}×${LEAST.height}, and this terminal is too small: ${width}×${height}. Enlarge it, or press q and run with --plain.`;
    const lines = wrap(text, width, Math.max(1, height - 1));
    return (
      <Area {...size}>
        <Lines lines={lines} />
      </Area>
    );
  }
  const inner = width - 2;
  const banner = bannerLines(session, inner).map((text) => clip(text, inner));
  const message = messageLines(session, inner);
  const fixedRows = prompt ? 3 : 2;
  return (
    <Box flexDirection="column" width={width} height={height}>
      <Box flexDirection="column" paddingX={1} flexShrink={0}>
        <Header width={inner} />
        <Lines lines={banner} />
      </Box>
      <Area width={width} height={height - fixedRows - banner.length - message.length}>
        <Body />
      </Area>
      <Box flexDirection="column" paddingX={1} flexShrink={0}>
        <Lines lines={message} />
        {prompt && <PromptField prompt={prompt} width={inner} />}
        <LineText spans={footerLine(session, inner)} />
      </Box>
    </Box>
  );
}
