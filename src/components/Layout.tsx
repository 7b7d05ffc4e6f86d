/**
 * Boxes of known size. A panel makes only the rows that are in sight, so it must know its size
 * before Ink lays it out; these hand that size down.
 */
import { Box } from 'ink';
import { createContext, useContext } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Size } from '../diagram/picture.js';

const SizeContext = createContext<Size>({ width: 0, height: 0 });

/** The cells that this component may fill. */
export function useSize(): Size {
  return useContext(SizeContext);
}

export function Area({ width, height, children }: Size & { children: ReactNode }): ReactElement {
  return (
    <Box width={width} height={height} flexShrink={0} flexDirection="column">
      <SizeContext value={{ width, height }}>{children}</SizeContext>
    </Box>
  );
}

/** The size of the child that takes what the others leave. */
export const REST = -1;

interface SplitProps {
  /** One for each child. A child whose size is 0 is left out. */
  readonly sizes: readonly number[];
  readonly children: readonly ReactNode[];
}

function Split({ sizes, children, along }: SplitProps & { along: keyof Size }): ReactElement {
  const whole = useSize();
  const rest = sizes.reduce((left, size) => left - Math.max(0, size), whole[along]);
  return (
    <Box flexDirection={along === 'width' ? 'row' : 'column'}>
      {sizes.map((given, i) => {
        const size = given === REST ? rest : given;
        return (
          size > 0 && (
            <Area key={i} {...whole} {...{ [along]: size }}>
              {children[i]}
            </Area>
          )
        );
      })}
    </Box>
  );
}

/** Children from the top down. */
export function Rows(props: SplitProps): ReactElement {
  return <Split along="height" {...props} />;
}

/** Children from left to right. */
export function Columns(props: SplitProps): ReactElement {
  return <Split along="width" {...props} />;
}
