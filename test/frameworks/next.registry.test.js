import { describeFramework } from './driver';

describeFramework('next');
