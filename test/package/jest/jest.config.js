const esModules = [
  'formwright',
  // For formwright/remote, formwright/yjs and formwright/markdown, in that order.
  '@exodus/bytes',
  'fractional-indexing',
  '(mdast|unist)-util-.*|micromark.*|decode-named-character-reference|character-entities|devlop',
];

module.exports = {
  testEnvironment: 'jsdom',
  setupFiles: ['<rootDir>/jest.setup.js'],
  transformIgnorePatterns: [`/node_modules/(?!(${esModules.join('|')})/)`],
  moduleNameMapper: { '\\.css$': 'identity-obj-proxy' },
};
