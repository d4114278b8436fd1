import '@vscode/codicons/dist/codicon.css';
import '../media/panel.css';
import '../media/panel-parts.css';
import '../media/panel-lists.css';
import { App } from './app';
import { listen, Outdated, post } from './host';
import { rasterise } from './rasterise';

const app = new App(document.body);

// Any action may end in a question that gets no answer, and all of them end here.
window.addEventListener('unhandledrejection', (event) => {
  const reason: unknown = event.reason;
  if (reason instanceof Outdated) event.preventDefault();
  else app.showFault(reason instanceof Error ? reason.message : String(reason));
});

listen((message) => {
  switch (message.kind) {
    case 'status':
      return app.follow(message.uri, message.status, message.options);
    case 'point':
      return void app.explorer.point(message.node);
    case 'rasterise':
      return void rasterise(message.svg)
        .catch(() => undefined)
        .then((png) => post({ kind: 'rasterised', id: message.id, png }));
  }
});
