/**
 * What to type into a field, or choose in a list: mostly something that the app will accept.
 */
import type { Random } from './choose';

const WORDS = ['milk', 'green tea', 'a', 'e', 'Notes for Monday', '42'];

/** Matched against the field's type, and then against whatever names it. */
const BY_HINT: [RegExp, string[]][] = [
  [/^datetime-local$/, ['2025-02-03T09:30']],
  [/^month$/, ['2025-02']],
  [/^week$/, ['2025-W06']],
  [/^time$/, ['09:30', '17:00']],
  [/^color$/, ['#336699']],
  [/\bdate\b/i, ['2025-02-03', '2025-03-10']],
  [/e-?mail|@/i, ['one@example.com', 'two@example.com']],
  [/password/i, ['Example-pass-1']],
  [/\burl\b|website/i, ['https://example.com/']],
  [/\btel\b|phone/i, ['2025550100']],
  [/zip|postal|postcode/i, ['12345']],
  [/card.?n/i, ['4242424242424242']],
  [/number|numeric|decimal|range|amount|price|quantity|qty|\bage\b/i, ['1', '2', '5', '30', '250']],
];

export function chooseValue(element: HTMLElement, random: Random): string {
  const pick = (values: string[]) => values[Math.floor(random() * values.length)] ?? '';
  if (element.localName === 'select') {
    const { options, value } = element as HTMLSelectElement;
    const others = [...options].filter((option) => !option.disabled && option.value !== value);
    return others.length > 0 ? pick(others.map((option) => option.value)) : value;
  }

  const field = element as HTMLInputElement;
  if (field.value !== '' && random() < 0.15) return '';
  const names = [field.name, field.id, field.placeholder, field.inputMode, field.getAttribute('aria-label')];
  const hints = [field.type, [...names, field.labels?.[0]?.textContent].join(' ')];
  const [fitting] = hints.flatMap((hint) => BY_HINT.filter(([pattern]) => pattern.test(hint)));
  const isFreeText = /^(?:text|textarea|search)$/.test(field.type);
  // The page's own words are what a search will find.
  const values =
    fitting && !(isFreeText && random() < 0.1) ? fitting[1] : random() < 0.35 ? wordsOn(element) : WORDS;
  const value = pick(values.filter((each) => each !== field.value)) || field.value || WORDS[0];
  if (field.min && Number(value) < Number(field.min)) return field.min;
  if (field.max && Number(value) > Number(field.max)) return field.max;
  return field.maxLength > 0 ? value.slice(0, field.maxLength) : value;
}

function wordsOn({ ownerDocument }: Element): string[] {
  const leaves = [...ownerDocument.body.querySelectorAll(':not(style, script)')].filter(
    (element) => !element.firstElementChild,
  );
  return leaves.flatMap((leaf) => leaf.textContent.match(/\p{L}[\p{L}\d]{2,15}/gu) ?? []);
}
