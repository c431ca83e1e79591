/**
 * One project with the packed package, real React 18 and other people's tools, for all the tests that need them.
 */
import { createProject, INSTALL, pack } from './project';

const PACKAGES = `react@18.3.1 react-dom@18.3.1 zustand@5.1.0 use-sync-external-store@1.7.0
  vite@8.4.4 vite-6@npm:vite@6.4.6 @vitejs/plugin-react@6.3.1 vitest@4.1.12 webpack@5.114.1
  @testing-library/react@16.3.3 @testing-library/dom@10.4.2 pnpm@10.34.10 @yarnpkg/cli-dist@4.18.1
  react-test-renderer@18.3.1 react-test-renderer-16@npm:react-test-renderer@16.14.0 react-shallow-renderer@16.15.0
  @react-three/fiber@8.18.0 three@0.170.0 react-konva@18.2.16 konva@9.3.22`.split(/\s+/);

let project;

export function installTools() {
  if (project) return project;
  const fresh = createProject();
  process.on('exit', fresh.remove);
  // The test renderer of React 16 asks for React 16.
  fresh.run('npm', [...INSTALL, '--legacy-peer-deps', pack(), ...PACKAGES]);
  return (project = fresh);
}
