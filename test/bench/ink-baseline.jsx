/** What a fair Ink program of this kind costs: four bordered panels, and about 100 styled spans that change. */
import { Box, render, Text, useInput } from 'ink';
import { useState } from 'react';

const LOOKS = [{ color: 'cyan' }, { dimColor: true }, { bold: true }, { color: 'magenta' }];

function Row({ step, row, spans }) {
  return (
    <Text>
      {Array.from({ length: spans }, (_, i) => (
        <Text key={i} {...LOOKS[(step + row + i) % LOOKS.length]}>
          {`{q${(step + row * i) % 10},q${i}} `}
        </Text>
      ))}
    </Text>
  );
}

function Panel({ title, step, rows, spans, width }) {
  return (
    <Box borderStyle="round" borderDimColor flexDirection="column" paddingX={1} width={width}>
      <Text bold>{title}</Text>
      {Array.from({ length: rows }, (_, row) => (
        <Row key={row} step={step} row={row} spans={spans} />
      ))}
    </Box>
  );
}

function App() {
  const [step, setStep] = useState(0);
  useInput(() => setStep((last) => last + 1));
  return (
    <Box flexDirection="column">
      <Panel title="Input" step={step} rows={1} spans={9} width={80} />
      <Box>
        <Panel title="Threads" step={step} rows={7} spans={4} width={40} />
        <Panel title="State set" step={step} rows={7} spans={4} width={40} />
      </Box>
      <Panel title="Worklist" step={step} rows={4} spans={9} width={80} />
      <Text>q quit</Text>
    </Box>
  );
}

render(<App />, { incrementalRendering: true });
