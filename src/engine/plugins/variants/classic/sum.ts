import { sum } from '../../../python/ops/sum.js';
import { declareSum } from '../../jinja/sum.js';

export const sumFilter = declareSum((terms, start) => sum(terms, start));
