/**
 * Writes the changes that render/properties.ts has listed for an element.
 */
import { earlyEdits } from '../../lib/dom/controls/edits';
import { setInnerHTML, setTextContent } from '../../lib/dom/nodes';
import { setProp } from '../../lib/dom/props';
import { setStyles } from '../../lib/dom/styles';
import { getLink } from '../../lib/events/links';
import { connect } from '../connect';
import type { HostFiber, PropChanges } from '../fiber';
import { Listeners, NewListener } from '../flags';
import type { FiberRoot } from '../root';
import { replayWhenSettled } from '../schedule/early-edits';

export function commitUpdate(root: FiberRoot, fiber: HostFiber, payload: PropChanges): void {
  const node = fiber.stateNode;
  const tag = fiber.state;
  tag.control?.beforeUpdate(node, fiber.props);
  for (let i = 0; i < payload.length; i += 2) {
    const name: string = payload[i];
    const value = payload[i + 1];
    if (name === 'children') setTextContent(node, value);
    else if (name === 'style') setStyles(node, value);
    else if (name === 'dangerouslySetInnerHTML') setInnerHTML(node, value);
    else setProp(node, name, value, tag);
  }
  // Only now do events see the new handlers.
  const isOnlyText = payload.length === 2 && payload[0] === 'children' && !tag.control;
  if (fiber.flags & Listeners || (!isOnlyText && getLink(node)))
    connect(root, fiber, (fiber.flags & NewListener) !== 0);
  if (!tag.control) return;
  tag.control.update(node, (fiber.alternate ?? fiber).props, fiber.props);
  if (earlyEdits.has(node)) replayWhenSettled(root, node);
}
