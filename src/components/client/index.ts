import clientPath from 'chunk:./client.js';
import { chunk } from './chunks.js';
import type { Client } from './client.js';
import { connect } from './connect.js';
import type { Connection } from './protocol.js';

const load = chunk(clientPath, () => import('./client.js'));

let first: Promise<Connection | undefined> | undefined;
let client: Client | undefined;

/** The page's one line to the engine. Its worker starts while the code that speaks to it is still on its way. */
export async function loadClient(): Promise<Client> {
  first ??= connect().catch(() => undefined);
  const { Client } = await load();
  return (client ??= new Client(connect, first));
}
