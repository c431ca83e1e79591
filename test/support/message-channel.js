/**
 * React and Twinfold use a message channel to get a new task, and never close it. An open one of Node's would
 * keep the tests from ending, so pages get this one, which holds nothing open between messages.
 */
export class MessageChannel {
  port1 = { onmessage: null };
  port2 = { postMessage: (data) => setImmediate(() => this.port1.onmessage?.({ data })) };
}
