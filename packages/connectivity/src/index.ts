export type {
  ComponentEvent,
  ComponentEventMap,
  ComponentLifeEvent,
  ComponentMoveEvent,
} from './component-events';
export { ConnectivityInspector } from './connectivity-inspector';
