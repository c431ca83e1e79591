/**
 * The feed's data. Posts differ in which fields they have, as those of a real service do.
 */
import { createRandom } from '../random';

export interface Post {
  id: number;
  author: { name: string; verified: boolean };
  text: string;
  minutes: number;
  likes: number;
  tags: string[];
  link?: { href: string; title: string };
  poll?: { label: string; share: number }[];
  quote?: string;
}

const WORDS = 'river map winter bread signal garden engine letter market bridge lamp & orbit'.split(' ');

export function makePosts(count: number): Post[] {
  const random = createRandom();
  const words = (length: number) => Array.from({ length }, () => WORDS[random(WORDS.length)]);
  return Array.from({ length: count }, (_, index) => ({
    id: index + 1,
    author: { name: words(2).join(' '), verified: index % 3 === 0 },
    text: words(6 + random(12)).join(' '),
    minutes: 1 + random(59),
    likes: random(200),
    tags: [...new Set(words(random(4)))],
    ...(index % 4 === 1 && { link: { href: `#story-${index}`, title: words(3).join(' ') } }),
    ...(index % 7 === 2 && { poll: ['Yes', 'No', 'Later'].map((label) => ({ label, share: random(100) })) }),
    ...(index % 5 === 3 && { quote: words(5).join(' ') }),
  }));
}
