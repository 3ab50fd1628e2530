// What the toolbar's toggles open under the result.
import { html, nothing } from 'lit';
import type { Result, Definition } from '../../engine/index.js';
import type { Actions, State } from './state.js';
import { stepList } from './steps.js';
import { select } from './toolbar.js';

const LONGEST_ANSWER = 5000;
const NOT_A_VARIABLE =
  /^(?:and|or|not|in|is|if|else|elif|for|set|end\w+|true|false|none|item|loop|hostvars|groups)$/i;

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
      <pre class="code ${each.ok ? '' : 'warning'}">${shown(each)}</pre>
    </div>`;
  const sides = [side(say(dialect), result), side(say(otherDialect), other)];
  const { why, portable } = answer.difference;
  return html`<div class="sides">${dialect < otherDialect ? sides : sides.reverse()}</div>
    <p>${why}</p>
    ${
      portable &&
      html`<p class="position">${say('inBoth')}</p>
        <pre class="code">${portable}</pre>`
    }`;
}

/** The names that an example's texts use, by their looks, and then those that its files set. */
export function variablesIn({ template, files }: State['spec']): string[] {
  const code =
    [template, ...Object.values(files)].join('\n').match(/\{[{%].*?[%}]\}|(?<=\b(?:when|var): ).*/g) ?? [];
  const used =
    code
      .join(' ')
      .replace(/'.*?'|".*?"/g, '')
      .match(/(?<![\w.]|\|\s*|\bis (?:not )?)[a-z_]\w*\b(?![(=])/gi) ?? [];
  const set = Object.entries(files).flatMap(
    ([name, text]) => (/vars|defaults/.test(name) && text.match(/^[a-z_]\w*(?=:)/gim)) || [],
  );
  const own = /\{[{%]/.test(template) ? [] : (template.match(/^\s*[a-z_]\w*/i) ?? []);
  return [...new Set([...own, ...used, ...set].map((name) => name.trim()))].filter(
    (name) => !NOT_A_VARIABLE.test(name),
  );
}

function precedence({ spec, variable = '', definitions, say }: State, actions: Actions): unknown {
  const row = ({ level, source, line, value }: Definition, at: number) =>
    html`<li class=${at ? 'beaten' : ''}>
      <span
        ><code class="code">${value}</code>
        ${at ? nothing : html`<span class="type">${say('wins')}</span>`}</span
      >
      <span class="gave">${level}<span class="position"> · ${say('position', { source, line })}</span></span>
    </li>`;
  const names = variablesIn(spec).map((name) => [name, name]);
  return html`${select(say('variable'), names, variable, (chosen) => actions.choose({ variable: chosen }))}
  ${
    definitions?.length === 0
      ? html`<p>${say('noDefinition', { name: variable })}</p>`
      : html`<ol>
          ${definitions?.map(row)}
        </ol>`
  }`;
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
