/**
 * The server view: what each renderer has sent at each stage of one request, and the page that this makes.
 */
import { scripts } from 'lab:assets';
import { framePage, SANDBOX } from '../../frames/page';
import type { FromServer, ServerStage } from '../../frames/protocol';
import type { Level } from '../../model/link';
import { ENGINE_TITLES, ENGINES, type EngineName } from '../../model/moments';
import { count } from '../../model/scene';
import type { Lab } from '../../session/lab';
import { BASE_CSS, Sandbox } from '../../session/sandbox';
import { React } from '../../twinfold';
import { SourceLink, type ShowSource } from '../code/source-dialog';
import { EngineCard, LevelSwitch, Message, Panel, Switch } from '../controls';
import { CopyLink } from '../scenario-bar';

const SOURCES = {
  legacy: { path: 'legacy/markup/server.ts' },
  fiber: { path: 'fiber/server/stream.ts', name: 'nextMarkup' },
};
const PAGE_CSS = `${BASE_CSS} h1 { font-size: 20px; } h2 { font-size: 15px; }`;

/** What a renderer adds to the page's own HTML. */
const MARKERS = /(data-react[\w-]+="[^"]*"|<!--.*?-->|<template.*?<\/template>|<script.*?<\/script>)/s;

export function ServerView({ lab, showSource }: { lab: Lab; showSource: ShowSource }) {
  const [stage, setStage] = React.useState(0);
  const host = React.useRef<HTMLDivElement>(null);
  const [response, setResponse] = React.useState<(FromServer & { level: Level }) | null>(null);
  const { level } = lab;
  React.useEffect(() => {
    const sandbox = new Sandbox<never, FromServer>(host.current!, {
      title: 'The server',
      scripts: [scripts.development[level], scripts.serverRenderers[level], scripts.server],
      receive: (message) => setResponse({ ...message, level }),
    });
    return () => sandbox.remove();
  }, [level]);

  const stages = response && 'stages' in response ? response.stages : [];
  return (
    <div className="view server" aria-busy={response?.level !== level}>
      <section className="intro">
        <h2>One string, or a stream</h2>
        <p>
          A shop’s page needs a price and some reviews, and each is in a <code>Suspense</code> boundary. Both
          renderers get the same request. Go through it as the data arrives.
        </p>
        <div className="toolbar">
          <Switch
            label="Stage"
            options={stages.map(({ label }, index) => [index, label])}
            value={stage}
            onChange={setStage}
          />
          <LevelSwitch value={level} onChange={(next) => lab.setLevel(next)} />
          <div className="actions">
            <CopyLink lab={lab} title="A link to this view" />
          </div>
        </div>
      </section>
      {response && 'error' in response && <Message kind="error">The server failed. {response.error}</Message>}
      <div className="twins">
        {stages.length > 0 &&
          ENGINES.map((engine) => (
            <Response key={engine} engine={engine} stages={stages.slice(0, stage + 1)} show={showSource} />
          ))}
      </div>
      <p className="footnote">
        Each page is the text below it and nothing else: no React has loaded yet. Hydration comes after this,
        and has a lesson of its own.
      </p>
      <div className="backstage" ref={host} aria-hidden="true" />
    </div>
  );
}

/** `stages` are those so far. */
function Response({ engine, stages, show }: { engine: EngineName; stages: ServerStage[]; show: ShowSource }) {
  const chunks = stages.flatMap(({ label, sent }) => (sent[engine] ? { label, text: sent[engine] } : []));
  const html = chunks.map(({ text }) => text).join('');
  const title = ENGINE_TITLES[engine];
  return (
    <EngineCard engine={engine} status={`${count(new Blob([html]).size, 'byte')} sent`}>
      <div className="story">
        <p aria-live="polite">{describe(engine, chunks.length)}</p>
        <SourceLink place={SOURCES[engine]} show={show} />
      </div>
      <Panel title="What the visitor sees" note={html ? undefined : 'a blank page'}>
        {/* A frame that is given a new document adds to the tab's history, and a new frame does not. */}
        <iframe
          key={html}
          title={`The page from the ${title.toLowerCase()} renderer`}
          sandbox={SANDBOX}
          srcDoc={framePage(PAGE_CSS, '', html)}
        />
      </Panel>
      <Panel title="What the server has sent" note={count(chunks.length, 'chunk')}>
        <div className="chunks">
          {chunks.length === 0 && <p className="empty">Nothing yet.</p>}
          {chunks.map(({ label, text }, index) => (
            <Chunk key={label} label={label} text={text} isLatest={index === chunks.length - 1} />
          ))}
        </div>
      </Panel>
    </EngineCard>
  );
}

function Chunk({ label, text, isLatest }: { label: string; text: string; isLatest: boolean }) {
  return (
    <figure aria-current={isLatest}>
      <figcaption>{label}</figcaption>
      <pre>
        {text.split(MARKERS).map((part, index) => (index % 2 ? <mark key={index}>{part}</mark> : part))}
      </pre>
    </figure>
  );
}

function describe(engine: EngineName, chunks: number): string {
  if (engine === 'legacy') {
    return chunks === 0
      ? 'A string cannot leave a gap and come back, so the server waits for all the data.'
      : 'The whole page goes as one string. Its root has a checksum of the rest, so no part could go sooner.';
  }
  return chunks === 1
    ? 'The shell goes at once, with a fallback in each boundary that is waiting.'
    : 'A boundary’s content follows in a hidden element, with a script that swaps it for the fallback.';
}
