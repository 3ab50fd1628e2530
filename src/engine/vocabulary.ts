// An entry point of its own, so that the engine's first download does not carry these lists.
export * from './tasks/vocabulary.js';
