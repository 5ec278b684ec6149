import { type Work, workOnThisThread } from '../jobs/work.ts';
import { projectFault } from '../project/project-fault.ts';
import { closeProject, openProject, type Project } from '../project/project.ts';
import { showProgress, warn } from './output.ts';

export async function withProject<T>(path: string, use: (project: Project, work: Work) => T | Promise<T>): Promise<T> {
  return withLazyProject(path, { create: false }, (project, work) => use(project(), work));
}

/** Opens the project only when `use` asks for it, so that bad input creates no file. */
export async function withLazyProject<T>(
  path: string,
  options: { create: boolean },
  use: (project: () => Project, work: Work) => T | Promise<T>,
): Promise<T> {
  let project: Project | undefined;
  try {
    return await use(() => (project ??= openProject(path, options)), workOnThisThread(showProgress));
  } catch (error) {
    throw projectFault(path, error);
  } finally {
    const warning = project && closeProject(project);
    if (warning) warn(warning);
  }
}
