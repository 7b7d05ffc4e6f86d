/** A line of plain text as a list of fields, whatever separates them. */

const FIELD = /"([^"]*)"|'([^']*)'(?![\w'])|((?:(?![-–=]*[>→])[^\s,;:=|(){}[\]<"→])+)/g;

/** `q0->a->q1`, `(q0, 'a') = q1` and `q0 a q1` all give q0, a and q1. */
export function fieldsOf(text: string): string[] {
  return Array.from(text.matchAll(FIELD), (match) => match[1] ?? match[2] ?? match[3]);
}
