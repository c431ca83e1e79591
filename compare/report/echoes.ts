/**
 * Takes out the attributes that only echo what a form control holds, and empty styles.
 *
 * Each React writes those in its own way, which no user of an app can see. The record's `fields` has the truth.
 */
import type { StepRecord } from './report';

export function withoutEchoes(record: StepRecord): StepRecord {
  return { ...record, html: strip(record.html), outsideHtml: strip(record.outsideHtml) };
}

/** Text and attribute values have their brackets escaped, so a bracket is always a tag's. */
function strip(html: string): string {
  return html.replace(/(<textarea[^>]*>)[^<]+/g, '$1').replace(/<(\w+) [^>]*>/g, (tag, name) => {
    const plain = tag.replace(' style=""', '');
    if (name === 'option') return plain.replace(' selected=""', '');
    if (name !== 'input') return plain;
    const isTicked = / type="(?:checkbox|radio)"/.test(tag);
    return plain.replace(isTicked ? / checked=""| value="on"/g : / value="[^"]*"/, '');
  });
}
