// What check says, as text, as JSON or as annotations for GitHub Actions.
import { existsSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { diffArrays } from 'diff';
import type { ResultError } from '../../engine/index.js';
import { some } from '../progress.js';

export const FORMATS = ['text', 'json', 'github'] as const;
export type ReportFormat = (typeof FORMATS)[number];

/** How many lines that are right are shown around a wrong one. */
const CONTEXT = 2;
const SUMMARY = {
  right: 'right',
  wrong: 'wrong',
  known: 'wrong and in the baseline',
  updated: 'updated',
  unstated: 'with no stated result',
  unchecked: 'not checked',
};

/** An example, or one of the results that are stated of it. `skipped` is a block that is meant to be no example. */
export interface Finding {
  file: string;
  line: number;
  status: keyof typeof SUMMARY | 'skipped';
  code: string;
  reason?: string;
  error?: ResultError;
  stated?: string;
  statedLine?: number;
  /** The stated text as it should be. */
  actual?: string;
  /** Set if two dialects are given, and their answers differ. */
  difference?: { answers: Record<string, string>; why: string; portable?: string };
}

function diff({ stated = '', actual }: Pick<Finding, 'stated' | 'actual'>): string[] {
  if (actual === undefined) return [];
  const lines = diffArrays(stated.split('\n'), actual.split('\n')).flatMap(({ added, removed, value }) =>
    value.map((line) => `${added ? '+' : removed ? '-' : ' '} ${line}`),
  );
  const isNear = (at: number) =>
    lines.slice(Math.max(0, at - CONTEXT), at + CONTEXT + 1).some((line) => line[0] !== ' ');
  return lines.flatMap((line, at) => (isNear(at) ? line : isNear(at + 1) ? '  …' : []));
}

function verdictLines(finding: Finding): string[] {
  const { file, status, reason, error, statedLine } = finding;
  const where = `${file}:${statedLine}`;
  if (status === 'updated') return [`updated the result at ${where}`, ...diff(finding)];
  if (status === 'skipped') return [`no example: ${reason}`];
  if (status !== 'wrong' && status !== 'known')
    return [SUMMARY[status].replace(/^with /, '') + (reason ? `: ${reason}` : '')];
  if (error) {
    const { kind, message, hint, source, line } = error;
    return [
      `${kind} error: ${message}`,
      ...(hint ? [hint] : []),
      `In line ${line} of the example's ${source}.`,
    ];
  }
  if (statedLine === undefined) return [reason!];
  return [`the result stated at ${where} is wrong${reason ? `, and ${reason}` : ''}`, ...diff(finding)];
}

/** Long answers, as those of tasks are, show only where they part. */
function diffOfAnswers(answers: Record<string, string>): string[] {
  const [[first, stated], [second, actual]] = Object.entries(answers);
  if (!`${stated}${actual}`.includes('\n')) return [`${first}: ${stated}`, `${second}: ${actual}`];
  return [`${first} (-) and ${second} (+):`, ...diff({ stated, actual })];
}

function differenceLines({ answers, why, portable }: NonNullable<Finding['difference']>): string[] {
  return [
    `the dialects differ: ${why}`,
    ...diffOfAnswers(answers),
    ...(portable ? `In both: ${portable}`.split('\n') : []),
  ];
}

/** GitHub finds a file by its path from the repository's root, wherever the job's step runs. */
function repositoryOf(path: string): string {
  const folder = dirname(path);
  if (existsSync(join(folder, '.git')) || folder === process.env.GITHUB_WORKSPACE) return folder;
  return folder === path ? '.' : repositoryOf(folder);
}

function annotation(level: string, { file, line, statedLine = line }: Finding, lines: string[]): string {
  const escaped = (text: string, special: RegExp) => text.replace(special, encodeURIComponent);
  const path = escaped(relative(repositoryOf(resolve(file)), file).replaceAll(sep, '/'), /[%\r\n:,]/g);
  return `::${level} file=${path},line=${statedLine},title=jinja-live::${escaped(lines.join('\n'), /[%\r\n]/g)}`;
}

export class Report {
  readonly findings: Finding[] = [];
  private files = 0;

  constructor(
    private readonly format: ReportFormat,
    private readonly isVerbose: boolean,
  ) {}

  addPage(findings: readonly Finding[]): void {
    this.files++;
    for (const finding of findings) {
      const { status, difference } = finding;
      this.findings.push(finding);
      if (this.isVerbose || ['wrong', 'updated', 'unchecked'].includes(status))
        this.say(finding, verdictLines(finding), status === 'wrong' ? 'error' : undefined);
      if (difference) this.say(finding, differenceLines(difference), 'warning');
    }
  }

  close(): void {
    const { findings, files } = this;
    const count = (status: string) => findings.filter((each) => each.status === status).length;
    const counts = Object.fromEntries(Object.keys(SUMMARY).map((status) => [status, count(status)]));
    const skipped = count('skipped');
    const differing = findings.filter(({ difference }) => difference).length;
    const examples = findings.length - skipped;
    if (this.format === 'json')
      return console.log(
        JSON.stringify({ summary: { files, examples, ...counts, skipped, differing }, findings }, null, 2),
      );
    const details = Object.entries(SUMMARY).flatMap(([status, words]) =>
      counts[status] ? `${counts[status]} ${words}` : [],
    );
    if (skipped > 0 && !this.isVerbose)
      console.error(
        `Not examples, by their language, mark or use: ${some(skipped, 'block')} with braces. --verbose lists all.`,
      );
    const differ = differing > 0 ? ` The dialects differ on ${differing}.` : '';
    console.log(
      `${some(examples, 'example')} in ${some(files, 'file')}${details.length > 0 ? `: ${details.join(', ')}` : ''}.${differ}`,
    );
  }

  /** GitHub shows only a few annotations of each level, so what needs no action stays in the log. */
  private say(finding: Finding, lines: string[], level?: string): void {
    if (this.format === 'json') return;
    const text = `${finding.file}:${finding.line}: ${lines.join('\n  ')}`;
    if (this.format === 'text') console.log(text);
    else console.log(level ? annotation(level, finding, lines) : text.replace(/\s*[\r\n]\s*/g, ' '));
  }
}
