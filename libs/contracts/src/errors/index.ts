// Free of schemas, so that client commands and the console load it cheaply.
export * from './catalogue.js';
export * from './syrma-error.js';
