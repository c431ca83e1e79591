/**
 * A feed of cards, written as an ordinary app is. It imports `react`, and gets whichever renderer is running.
 */
import React, { memo, Suspense, useCallback, useEffect, useMemo, useReducer, useRef, useState } from 'react';
import { Avatar, Button, Checkbox, classes, Icon, Theme, THEMES } from './controls';
import type { Post } from './posts';

interface FeedProps {
  posts: Post[];
  /** Called from an effect, when a card appears or is liked. */
  onSeen?(id: number): void;
}

export function Feed({ posts, onSeen }: FeedProps) {
  const [isDark, setDark] = useState(false);
  const [verifiedOnly, setVerifiedOnly] = useState(false);
  const [liked, toggleLike] = useReducer(toggle, []);
  const shown = useMemo(
    () => (verifiedOnly ? posts.filter(({ author }) => author.verified) : posts),
    [posts, verifiedOnly],
  );
  return (
    <Theme.Provider value={isDark ? THEMES.dark : THEMES.light}>
      <nav aria-label="Feed">
        <Button name="theme" variant="outline" onClick={() => setDark(!isDark)}>
          {isDark ? 'Light' : 'Dark'} theme
        </Button>
        <Checkbox name="verified" checked={verifiedOnly} onChange={() => setVerifiedOnly(!verifiedOnly)}>
          Verified only
        </Checkbox>
        <output>
          {shown.length} posts, {liked.length} liked
        </output>
      </nav>
      <main>
        {shown.map((post) => (
          <Card
            key={post.id}
            post={post}
            liked={liked.includes(post.id)}
            onLike={toggleLike}
            onSeen={onSeen}
          />
        ))}
      </main>
    </Theme.Provider>
  );
}

/** The feed as a server sends it: the first posts at once, and each further page when it has loaded. */
export function PagedFeed({ first, pages }: { first: Post[]; pages: (() => Post[])[] }) {
  return (
    <div>
      <Feed posts={first} />
      {pages.map((read, index) => (
        <Suspense key={index} fallback={<p className="loading">Loading…</p>}>
          <Page read={read} />
        </Suspense>
      ))}
    </div>
  );
}

function Page({ read }: { read(): Post[] }) {
  return (
    <section>
      {read().map((post) => (
        <Card key={post.id} post={post} liked={false} />
      ))}
    </section>
  );
}

function toggle(ids: number[], id: number): number[] {
  return ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
}

type CardProps = { post: Post; liked: boolean; onLike?(id: number): void; onSeen?: FeedProps['onSeen'] };

const Card = memo(function Card({ post, liked, onLike, onSeen }: CardProps) {
  const { id, author, tags, link, poll, quote } = post;
  const [isSaved, setSaved] = useState(id % 9 === 0);
  const likeButton = useRef<HTMLButtonElement>(null);
  const like = useCallback(() => onLike?.(id), [onLike, id]);
  useEffect(() => onSeen?.(id), [onSeen, id, liked]);
  return (
    <article className={classes('card', liked && 'liked', isSaved && 'saved')} data-id={id}>
      <header>
        <Avatar name={author.name} />
        <strong>{author.name}</strong>
        {author.verified && <Icon name="tick" size={12} className="verified" />} ·{' '}
        <time>{post.minutes} min</time>
      </header>
      <p>{post.text}</p>
      {quote && <blockquote>“{quote}”</blockquote>}
      {link && (
        <a href={link.href} target="_blank" rel="noreferrer">
          Read <em>{link.title}</em> in full
        </a>
      )}
      {poll && <Poll options={poll} />}
      {tags.length > 0 && (
        <ul className="tags">
          {tags.map((tag) => (
            <li key={tag}>#{tag}</li>
          ))}
        </ul>
      )}
      <footer>
        <Button ref={likeButton} name="like" icon="heart" aria-pressed={liked} onClick={like}>
          {post.likes + Number(liked)} likes
        </Button>
        <Button icon="share" variant="quiet" title="Share" disabled={!link} />
        <Checkbox checked={isSaved} onChange={(event) => setSaved(event.target.checked)}>
          Save
        </Checkbox>
      </footer>
    </article>
  );
});

function Poll({ options }: { options: NonNullable<Post['poll']> }) {
  return (
    <dl>
      {options.map(({ label, share }) => (
        <React.Fragment key={label}>
          <dt>{label}</dt>
          <dd style={{ width: `${share}%`, opacity: share > 50 ? 1 : 0.5 }}>{share}%</dd>
        </React.Fragment>
      ))}
    </dl>
  );
}
