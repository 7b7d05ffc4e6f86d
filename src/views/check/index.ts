import { relabelled } from '../../session/hints.js';
import type { Tab } from '../../session/view.js';
import { moveSelection, openSelected, selectedItem } from './selection.js';

export const tab: Tab = {
  title: 'Check',
  summary: 'the comparison, the test words and likely slips',
  keys: [{ keys: ['enter'], label: 'open', help: 'open the word or line', press: openSelected }],
  views: [
    {
      name: 'check',
      word: 'unused',
      timeline: () => undefined,
      component: () => import('./CheckView.js'),
      legend: () => [
        ['Comparison', 'with --against, or with a "should match" line of the file'],
        ['Test words', 'from --tests, or from "should accept" and "should reject" lines'],
        ['Lint', 'likely slips, each with its [code]'],
        ['✓ ✗ !', 'passes; fails the file; a warning, which does not'],
        ['▸', 'the selected row'],
      ],
      plain: { panels: ['check'] },
      awaits: ({ model }) => [model.report()],
      intercept: moveSelection,
      message: () => 'Enter runs the selected word, or shows the selected line.',
      footer: ({ editable }) => [
        relabelled('stepIn', 'next'),
        relabelled('stepOut', 'previous'),
        ['enter', 'open'],
        'source',
        ...(editable ? ['edit' as const] : []),
      ],
      focus: (session) => ({ states: [], edges: [], line: selectedItem(session)?.line }),
      listsReport: true,
    },
  ],
};
