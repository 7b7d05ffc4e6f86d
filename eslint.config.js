import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

// A layer imports only from those before it.
const LAYERS = [
  'text',
  'automaton',
  'algorithms',
  'diagram',
  'formats',
  'simulation',
  'handouts',
  'checking',
  'session',
  'components',
  'views',
  'io',
  'terminal',
  'cli',
];

function forbiddenIn(layer) {
  const at = LAYERS.indexOf(layer);
  const later = LAYERS.slice(at + 1);
  const patterns = [];
  if (later.length > 0) {
    patterns.push({
      regex: `^(\\.\\./)+(${later.join('|')})/`,
      message: `${layer} may import only from the layers before it.`,
    });
  }
  if (!['components', 'views', 'terminal'].includes(layer)) {
    patterns.push({
      regex: '^(react|ink)($|[-/])',
      allowTypeImports: true,
      message: 'Only components, views and terminal load React and Ink.',
    });
  }
  if (at > LAYERS.indexOf('views')) {
    patterns.push({
      regex: '/views/(?!index\\.js$)',
      message: 'Outside views, only the list of them is known.',
    });
  }
  if (at < LAYERS.indexOf('io')) {
    patterns.push({
      regex: '^node:(fs|tty|process|child_process|readline)',
      message: 'Only io, terminal and cli touch files or the terminal.',
    });
  }
  return patterns;
}

export default defineConfig(
  { ignores: ['dist'] },
  js.configs.recommended,
  ts.configs.strict,
  { rules: { 'no-undef': 'off', eqeqeq: 'error' } },
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-non-null-assertion': 'off' } },
  LAYERS.map((layer) => ({
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns: forbiddenIn(layer) }] },
  })),
  {
    files: ['src/views/**/*.ts', 'src/components/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: "ImportDeclaration[importKind='value'][source.value=/\\x2f[A-Z]\\w*\\.js$/]",
          message:
            "A view's definition loads its component with import(), so that it needs no React.",
        },
      ],
    },
  },
);
