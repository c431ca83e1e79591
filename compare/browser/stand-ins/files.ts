/**
 * Stands in for app/files.ts. fence.ts answers, from the app's folder.
 */
const request = window.fetch.bind(window);

export async function readServedFile(_folder: string, path: string): Promise<ArrayBuffer | undefined> {
  const address = location.origin + path.split('/').map(encodeURIComponent).join('/');
  const response = await request(address, { headers: { 'x-twinfold': 'file' } });
  return response.ok ? response.arrayBuffer() : undefined;
}
