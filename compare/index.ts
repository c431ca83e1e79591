/**
 * `twinfold/compare`: the harness as functions. See docs/compare.md.
 */
export { compare, type CompareOptions } from './compare';
export {
  explore,
  type Exploration,
  type ExploreOptions,
  type ExploreReport,
  type Finding,
} from './explore/explore';
export { formatExploration } from './explore/format';
export { InputError } from './input-error';
export { normalizeHtml } from './record/html';
export { formatReport, type FormatOptions } from './report/format';
export { formatHtmlReport } from './report/html';
export type { Failure, Report, ScenarioReport, StepRecord, StepReport } from './report/report';
export { listScenarios } from './load/catalog';
export type { StepContext, WrittenScenario as Scenario, WrittenStep as Step } from './load/scenario';
