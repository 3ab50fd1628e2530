import { html } from 'lit';
import type { Pipeline, Step } from '../../engine/index.js';
import type { Say } from '../../present/strings/index.js';
import { highlight } from './highlight.js';

const MOST_PIPELINES = 50;
const LONGEST_VALUE = 2000;

function stepRow(step: Step, index: number): unknown {
  const code = highlight(index ? `| ${step.code}` : step.code, 'expression');
  const shorten = (text: string) => (text.length > LONGEST_VALUE ? `${text.slice(0, LONGEST_VALUE)}…` : text);
  const gave =
    'error' in step
      ? html`<span class="gave error">${step.error}</span>`
      : html`<span class="gave"
          ><code class="code">${shorten(step.repr)}</code> <span class="type">${step.type}</span></span
        >`;
  return html`<li><code class="code">${code}</code>${gave}</li>`;
}

/** The value after each filter, for each chain of filters. */
export function stepList(say: Say, pipelines: Pipeline[]): unknown {
  const heading = ({ source, line }: Pipeline) =>
    html`<p class="position">
      ${say('position', { source: source === 'template' || source === 'vars' ? say(source) : source, line })}
    </p>`;
  const list = (pipeline: Pipeline) =>
    html`${pipelines.length > 1 || pipeline.source !== 'template' ? heading(pipeline) : ''}
      <ol>
        ${pipeline.steps.map((step, index) => stepRow(step, index))}
      </ol>`;
  return pipelines.length ? pipelines.slice(0, MOST_PIPELINES).map(list) : say('noSteps');
}
