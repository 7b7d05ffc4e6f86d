/** The least that a debugger in Ink could be: three panels of plain text that change on each key. */
import { Box, render, Text, useInput } from 'ink';
import { useState } from 'react';

function Panel({ title, step, rows, width }) {
  return (
    <Box borderStyle="round" flexDirection="column" width={width}>
      <Text>{title}</Text>
      {Array.from({ length: rows }, (_, row) => (
        <Text key={row}>{`row ${row} at step ${step}: q0 q1 q2`}</Text>
      ))}
    </Box>
  );
}

function App() {
  const [step, setStep] = useState(0);
  useInput(() => setStep((last) => last + 1));
  return (
    <Box flexDirection="column">
      <Panel title="Input" step={step} rows={2} width={80} />
      <Box>
        <Panel title="Threads" step={step} rows={14} width={40} />
        <Panel title="State set" step={step} rows={14} width={40} />
      </Box>
      <Text>q quit</Text>
    </Box>
  );
}

render(<App />, { incrementalRendering: true });
