/**
 * A line of the tour's Markdown, as elements. A link to an engine's file opens it in the lab.
 */
import { readPhrases, type Phrase } from '../../model/tour';
import { React } from '../../twinfold';
import { SourceLink, type ShowSource } from '../code/source-dialog';

export function Prose({ text, showSource }: { text: string; showSource: ShowSource }) {
  const phrases = readPhrases(text);
  return phrases.map((phrase, index) => {
    if (phrase.kind === 'code') return <code key={index}>{phrase.text}</code>;
    if (phrase.kind === 'strong') return <strong key={index}>{phrase.text}</strong>;
    if (phrase.kind !== 'link' || !phrase.target.startsWith('../')) return phrase.text;
    const place = { path: phrase.target.slice('../'.length), name: firstCode(phrases.slice(index)) };
    return <SourceLink key={index} place={place} show={showSource} />;
  });
}

/** The tour follows each file with the functions to read in it. */
function firstCode(phrases: Phrase[]): string | undefined {
  return phrases.find(({ kind }) => kind === 'code')?.text;
}
