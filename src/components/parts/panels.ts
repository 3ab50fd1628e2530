// What the toolbar's toggles open under the result.
import { html, nothing } from 'lit';
import type { Result, Definition } from '../../engine/index.js';
import { describeDialect } from '../../example/dialects.js';
import { withStars } from './output.js';
import type { Actions, State } from './state.js';
import { stepList } from './steps.js';
import { select } from './toolbar.js';

const LONGEST_ANSWER = 5000;

function comparison({ result, answer, dialect, otherDialect, say }: State): unknown {
  const other = answer?.other;
  if (!result || !other || !otherDialect) return undefined;
  const shown = (each: Result) =>
    (each.ok ? (each.tasks ? each.text : each.repr) : each.error.message).slice(0, LONGEST_ANSWER);
  if (!answer.difference) return say('sameAnswer');
  const side = (name: string, each: Result) =>
    html`<div>
      <p class="position">
        ${name} ${each.ok && !each.tasks ? html`<span class="type">${each.type}</span>` : nothing}
      </p>
      <pre class="code output ${each.ok ? '' : 'warning'}">${withStars(shown(each))}</pre>
    </div>`;
  const sides = [side(say(dialect), result), side(say(otherDialect), other)];
  const { why, portable } = answer.difference;
  return html`<div class="sides">${describeDialect(dialect).isOlder ? sides : sides.reverse()}</div>
    <p>${why}</p>
    ${
      portable &&
      html`<p class="position">${say('inBoth')}</p>
        <pre class="code">${portable}</pre>`
    }`;
}

function precedence({ spec, result, variable, say }: State, actions: Actions): unknown {
  const all = result?.reads ?? [];
  const host = spec.host ?? all.at(0)?.host;
  const reads = all.filter((each) => each.host === host);
  const read =
    reads.find(({ name }) => name === variable) ??
    reads.find(({ definitions }) => definitions.length > 1) ??
    reads.at(0);
  if (!read) return result?.reads && say('noReads');
  const row = ({ level, source, line, value }: Definition, at: number) =>
    html`<li class=${at ? 'beaten' : ''}>
      <span
        ><code class="code">${value}</code>
        ${at ? nothing : html`<span class="type">${say('wins')}</span>`}</span
      >
      <span class="gave"
        >${level}${source && html`<span class="position"> · ${say('position', { source, line })}</span>`}</span
      >
    </li>`;
  const names = reads.map(({ name }) => [name, name]);
  return html`${select(say('variable'), names, read.name, (chosen) => actions.choose({ variable: chosen }))}
    ${say('forHost', { name: read.host })}
    <ol>
      ${read.definitions.map(row)}
    </ol>`;
}

export function panel(state: State, actions: Actions): unknown {
  const { panel: open, say } = state;
  const content = {
    steps: () => state.result?.pipelines && stepList(say, state.result.pipelines),
    compare: () => comparison(state),
    why: () => precedence(state, actions),
  };
  return (
    open &&
    html`<div class="row">
      <span part="label" class="label">${say(open)}</span>
      <div part=${open === 'steps' ? open : nothing} class="outcome steps ${open}">${content[open]()}</div>
    </div>`
  );
}
