// Tasks, inventories and named files. A page of only expressions and variables does not load this.
export { findTasks, withoutListings } from './classify.js';
export { linkerFor } from './link.js';
export { readTasks } from './reading.js';
