export { type BindYjsOptions, bindYjs } from './bind-yjs';
