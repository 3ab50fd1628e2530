// The parts of the element that load later.
import upgradePath from 'chunk:./upgrade/index.js';
import viewPath from 'chunk:./view/index.js';
import { chunk } from './chunks.js';
import type { Client } from './view/client.js';
import { connect } from './worker/connect.js';
import type { Connection } from './worker/protocol.js';

export const loadView = chunk(viewPath, () => import('./view/index.js'));
export const loadUpgrade = chunk(upgradePath, () => import('./upgrade/index.js'));

let first: Promise<Connection | undefined> | undefined;
let client: Client | undefined;

/** The page's one line to the engine. Its worker starts while the view, which speaks to it, is still on its way. */
export async function loadClient(): Promise<Client> {
  first ??= connect().catch(() => undefined);
  const { Client } = await loadView();
  return (client ??= new Client(connect, first));
}
