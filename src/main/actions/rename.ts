import { isKind, KINDS, RECORDING_KINDS } from '../../core/project/item.ts';
import { findItem, listItems, type Reference, renameItem } from '../project/items.ts';
import type { Project } from '../project/project.ts';
import { loadScenario } from './scenarios.ts';

/** A scenario is also a file, so it names its graphs and its recording. A new name reaches it in the same step of undo. */
export function rename(project: Project, reference: Reference, name: string): void {
  const item = findItem(project, reference, KINDS);
  renameItem(project, item, name, (step, renamed) => {
    for (const { id } of listItems(project).filter(({ kind }) => kind === 'scenario')) {
      const { scenario } = loadScenario(project, id);
      const users = item.kind === 'graph' ? scenario.populations.filter(({ graph }) => graph === item.name) : [];
      const recorded =
        isKind(item, RECORDING_KINDS) && scenario.recorded?.recording === item.name ? scenario.recorded : undefined;
      for (const population of users) population.graph = renamed;
      if (recorded) recorded.recording = renamed;
      if (users.length > 0 || recorded) step.setEntry(id, 'scenario', scenario);
    }
  });
}
