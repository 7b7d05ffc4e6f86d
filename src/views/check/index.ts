import { REPORT_VIEW } from '../../checking/report.js';
import { relabelled } from '../../session/hints.js';
import type { Tab } from '../../session/view.js';
import {
  hasHints,
  moveSelection,
  openSelected,
  selectedItem,
  selectionText,
  toggleHints,
} from './selection.js';

export const tab: Tab = {
  title: 'Check',
  summary: 'the comparison, the test words, and the lines to look at',
  keys: [
    { keys: ['enter'], label: 'open', help: 'open the word or line', press: openSelected },
    {
      keys: ['H'],
      label: 'hint',
      help: 'the change that repairs each suspect line',
      offer: hasHints,
      press: toggleHints,
    },
  ],
  views: [
    {
      name: REPORT_VIEW,
      word: 'unused',
      timeline: () => undefined,
      component: () => import('./CheckView.js'),
      legend: () => [
        ['Comparison', 'with --against, or with a "should match" line of the file'],
        ['agreement', 'partial credit: the share of words judged as the reference does'],
        ['Where to look', 'lines where a small change mends most, the likeliest first'],
        ['Test words', 'from --tests, or from "should accept" and "should reject" lines'],
        ['Lint', 'likely slips, each with its [code]'],
        ['✓ ✗ !', 'passes; fails the file; a warning, which does not'],
        ['▸', 'the selected row'],
      ],
      plain: { panels: ['check'] },
      awaits: ({ model }) => [model.report()],
      intercept: moveSelection,
      message: selectionText,
      footer: (session) => [
        relabelled('stepIn', 'next'),
        relabelled('stepOut', 'previous'),
        ['enter', 'open'],
        ...(hasHints(session) ? [['H', 'hint'] as const] : []),
        'source',
        ...(session.editable ? ['edit' as const] : []),
      ],
      focus: (session) => ({ states: [], edges: [], line: selectedItem(session)?.line }),
      listsReport: true,
    },
  ],
};
