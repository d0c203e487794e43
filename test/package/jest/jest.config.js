const esModules = [
  'formwright',
  // For its remote, grid, yjs and markdown entry points, in that order.
  '@exodus/bytes',
  'ensure-string',
  'fractional-indexing',
  '(mdast|unist)-util-.*|micromark.*|decode-named-character-reference|character-entities|devlop',
];

module.exports = {
  testEnvironment: 'jsdom',
  setupFiles: ['<rootDir>/jest.setup.js'],
  transformIgnorePatterns: [`/node_modules/(?!(${esModules.join('|')})/)`],
  moduleNameMapper: { '\\.css$': 'identity-obj-proxy' },
};
