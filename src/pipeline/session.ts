// What this process has learnt of the project's modules. Every way of running shares it.
import { Session } from '../load-order/analysis.js';

export const session = new Session();
