import js from '@eslint/js';
import globals from 'globals';

export default [
  { ignores: ['build*/'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'no-shadow': 'error', 'no-var': 'error', 'prefer-const': 'error' } },
  {
    files: ['present/page/scripts/*.js', 'playground/scripts/*.js'],
    languageOptions: { globals: globals.browser },
    rules: {
      // A user's text must stay text.
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({ property })),
      ],
    },
  },
  {
    files: ['present/page/scripts/*.js'],
    rules: {
      // The page joins the modules by dropping the lines that import.
      'no-restricted-syntax': [
        'error',
        { selector: 'ImportDefaultSpecifier, ImportNamespaceSpecifier, ExportDefaultDeclaration' },
      ],
    },
  },
  {
    files: ['tests/**/*.js', 'bench/*.js', 'playground/bundle.js'],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
