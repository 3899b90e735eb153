// @vitest-environment jsdom
import { describeHooks } from './hooks';

describeHooks('18', 'testkit');
