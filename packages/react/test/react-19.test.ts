// @vitest-environment jsdom
import { describeHooks } from './hooks';

describeHooks('19', 'react');
