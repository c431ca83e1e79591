/**
 * Reads the lessons out of docs/tour.md, which is the only place where their words are kept.
 *
 * A lesson is a numbered section with these blocks, in order: the scenario to run, some paragraphs, the question,
 * its numbered choices, and in `<details>` the marked answer, more paragraphs and a list of code to read.
 * What the choices mean in a trace is in cues.ts.
 */
import type { Level } from './link';
import type { PerEngine } from './moments';

export interface Lesson {
  /** The title in lower case, with hyphens. Links name a lesson by this, so its number is free to change. */
  id: string;
  title: string;
  scenario: string;
  level: Level;
  /** Counted from 1. */
  step: number;
  /** These texts are Markdown of the kind that `readPhrases` takes. */
  before: string[];
  question: string;
  choices: string[];
  after: string[];
  reading: string[];
  /** The page's answer, as an index into `choices`. The lab takes its own from the trace. */
  marked: PerEngine<number>;
}

export type Phrase =
  { kind: 'text' | 'code' | 'strong'; text: string } | { kind: 'link'; text: string; target: string };

const LESSON = new RegExp(
  [
    /^\d+\. (?<title>.+)/,
    /Run \*\*(?<scenario>[\w-]+)\*\*(?<at19> at level 19)?, step (?<step>\d+)\./,
    /(?<before>[^]+)/,
    /\*\*What happens next\?\*\* (?<question>[^]+?)/,
    /(?<choices>1\. [^]+)/,
    /<details>\n<summary>.+<\/summary>/,
    /Stack: (?<legacy>\d)\. Fiber: (?<fiber>\d)\./,
    /(?<after>[^]+?)/,
    /(?<reading>- [^]+)/,
    /<\/details>/,
  ]
    .map(({ source }) => source)
    .join('\n\n'),
);

export function readTour(markdown: string): Lesson[] {
  const sections = markdown.replaceAll('\r\n', '\n').split(/^## /m).slice(1);
  return sections.map((section) => {
    const parts = LESSON.exec(section)?.groups;
    if (!parts) {
      throw new Error(`docs/tour.md: "${section.split('\n')[0]}" lacks a part that the other lessons have.`);
    }
    return {
      id: parts.title.toLowerCase().match(/\w+/g)!.join('-'),
      title: parts.title,
      scenario: parts.scenario,
      level: parts.at19 ? 19 : 18,
      step: Number(parts.step),
      before: parts.before.split('\n\n'),
      question: parts.question,
      choices: itemsOf(parts.choices),
      after: parts.after.split('\n\n'),
      reading: itemsOf(parts.reading),
      marked: { legacy: Number(parts.legacy) - 1, fiber: Number(parts.fiber) - 1 },
    };
  });
}

/** The tour uses code, bold and links, and never one inside another. */
export function readPhrases(markdown: string): Phrase[] {
  const matches = markdown.matchAll(/`(.+?)`|\*\*(.+?)\*\*|\[(.+?)\]\((.+?)\)|.[^`*[]*/gs);
  return Array.from(matches, ([text, code, strong, label, target]): Phrase => {
    if (code) return { kind: 'code', text: code };
    if (strong) return { kind: 'strong', text: strong };
    return label ? { kind: 'link', text: label, target } : { kind: 'text', text };
  });
}

function itemsOf(list: string): string[] {
  return list
    .split(/^(?:-|\d\.) /m)
    .slice(1)
    .map((item) => item.trim());
}
