declare module '@atlaskit/pragmatic-drag-and-drop/dist/cjs/adapter/element-adapter.js' {
  export * from '@atlaskit/pragmatic-drag-and-drop/dist/types/adapter/element-adapter.js';
}
