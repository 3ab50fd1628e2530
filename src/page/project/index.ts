// Tasks, inventories and named files. A page of only expressions and variables does not load this.
export { apartFromTasks, isIniInventory, sectionOf, withoutListings } from './classify.js';
export { Facts } from './facts.js';
export { linkerFor } from './link.js';
export { readTasks } from './reading.js';
