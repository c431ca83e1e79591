/**
 * A program as JSX-like text. docs/testing.md explains how to read it.
 */
import fc from 'fast-check';

export function printProgram({ options, children, steps }) {
  const settings = Object.entries(options).map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  const numbered = steps.map((step, index) => `${index + 1}. ${printStep(step)}`);
  return [`// ${settings.join(', ')}`, ...children.flatMap(printNode), ...numbered].join('\n');
}

export function printStep(step) {
  const inTransition = (text, { transition }) => (transition ? `transition(${text})` : text);
  if (step.do === 'render') return inTransition(`render t=${step.t}`, step);
  if (step.do === 'update') {
    const updates = step.updates.map((update) => inTransition(`${update.action} #${update.id}`, update));
    return `in a ${step.inside}: ${updates.join(', ')}`;
  }
  if (step.do === 'click') return `click #${step.id}`;
  return step.resource === undefined ? step.do : `${step.do} resource ${step.resource}`;
}

function printNode(node) {
  if (node.kind === 'empty') return [`{${node.value}}`];
  if (node.kind === 'text') return [`{${fc.stringify(node.value)}${node.live ? ' + t' : ''}}`];
  const name = node.tag ?? node.kind[0].toUpperCase() + node.kind.slice(1);
  const open = [`${name}#${node.id}`, ...printAttributes(node)].join(' ');
  const inner = node.children.flatMap(printNode).map((line) => `  ${line}`);
  return inner.length > 0 ? [`<${open}>`, ...inner, `</${name}>`] : [`<${open} />`];
}

function* printAttributes(node) {
  for (const name of ['key', 'ref']) if (node[name]) yield `${name}="${node[name]}"`;
  for (const name of ['live', 'style', 'html', 'frozen', 'shared']) if (node[name]) yield name;
  if (node.uses?.length > 0) yield `uses="${node.uses.join(' ')}"`;
  if (node.orders?.length > 0) yield `orders={${JSON.stringify(node.orders)}}`;
  if (node.fallback?.length > 0)
    yield `fallback={${node.fallback
      .flatMap(printNode)
      .map((line) => line.trim())
      .join('')}}`;
  for (const { when, action, at, resource } of node.triggers ?? []) {
    const condition = at === undefined ? '' : `t % 3 === ${at} && `;
    yield `${when.replace(' ', '-')}={${condition}${action}(${resource ?? ''})}`;
  }
}
