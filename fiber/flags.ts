/**
 * What the render phase asks the commit to do, as bits on each fiber.
 *
 * The stack engine needs none of this, because it does each thing at the moment it finds it.
 */
export type Flags = number;

export const NoFlags = 0;
/** The component rendered. The commit ignores this; a trace shows it. */
export const PerformedWork = 1 << 0;
/** Insert or move this fiber's nodes. */
export const Placement = 1 << 1;
/** Apply `updatePayload`, or run layout effects or lifecycles. */
export const Update = 1 << 2;
/** `deletions` holds children that are gone. */
export const ChildDeletion = 1 << 3;
/** Clear the text or HTML that children are about to replace. */
export const ContentReset = 1 << 4;
export const Callback = 1 << 5;
export const Ref = 1 << 6;
export const Snapshot = 1 << 7;
export const Passive = 1 << 8;
/** Hide or show a Suspense boundary's content. */
export const Visibility = 1 << 9;
/** Nodes came or went below a class, so `findDOMNode` has to look in the new tree. */
export const Reshaped = 1 << 10;
/** Development only: mounted inside `StrictMode`, so its effects run twice. */
export const MountStrict = 1 << 11;
export const EffectMask = (1 << 12) - 1 - PerformedWork;

// Unwinding: something below threw; this boundary is to take it; this boundary has taken it.
export const Incomplete = 1 << 12;
export const ShouldCapture = 1 << 13;
export const DidCapture = 1 << 14;
/** Under `render()`, a component that suspends is committed as it was, and must render next time. */
export const Suspended = 1 << 15;
/** It suspended in its very first render, so the next one is a mount. */
export const Unfinished = 1 << 23;
/** A reader that was marked, but whose render was not reached or not committed, renders even if its context changes back. */
export const ContextChanged = 1 << 26;

/** The fiber was matched against server markup; the boundary or root gave that up. */
export const Hydrating = 1 << 16;
export const ClientRender = 1 << 17;
/** The boundary has hydrated with a legacy context that is out of date. */
export const MissedLegacyContext = 1 << 24;
/** A listener came, went or changed. */
export const Listeners = 1 << 18;
/** One came, so the root may have another event to listen for. */
export const NewListener = 1 << 25;

// Set while the effect list is linked: the entry for a parent's deletions; an effect in hidden content.
export const Deletion = 1 << 19;
export const WasHidden = 1 << 20;

// These outlive a render. They let later walks skip subtrees that hold nothing of interest.
export const ReadsContext = 1 << 21;
export const NeedsUnmount = 1 << 22;
export const StaticMask = ReadsContext | NeedsUnmount;
