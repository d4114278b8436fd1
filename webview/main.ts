import '@vscode/codicons/dist/codicon.css';
import '../media/panel.css';
import '../media/panel-parts.css';
import '../media/panel-lists.css';
import '../media/panel-flow.css';
import '../media/panel-figure.css';
import { h, render } from 'preact';
import { App } from './components/app';
import { rememberFocus } from './focus';
import { rasterise } from './rasterise';
import { Store } from './store/store';

declare function acquireVsCodeApi(): {
  postMessage(message: unknown): void;
  getState(): unknown;
  setState(state: unknown): void;
};

const api = acquireVsCodeApi();
const store = new Store({
  post: (message) => api.postMessage(message),
  listen: (receive) =>
    window.addEventListener('message', ({ data, origin }) => {
      if (origin === window.origin) receive(data);
    }),
  getState: () => api.getState(),
  setState: (state) => api.setState(state),
  rasterise,
});

rememberFocus();
render(h(App, { store }), document.body.appendChild(document.createElement('main')));
