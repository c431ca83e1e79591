import { describeFramework } from './driver';

describeFramework('astro');
