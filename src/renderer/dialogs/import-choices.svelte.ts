import { untrack } from 'svelte';
import { ROLES } from '../../core/formats/tables/column-names.ts';
import type { Mapping } from '../../core/formats/tables/mapping.ts';
import type { DecimalMark } from '../../core/formats/tables/numerals.ts';
import type { AngleUnit, TimeUnit, Unit } from '../../core/formats/units.ts';
import type { LayoutChoices, TracksFile } from '../../main/api/contract.ts';

/** What the user has said in the import dialog. Undefined leaves a thing to the file. */
export class ImportChoices {
  format = $state<string>();
  encoding = $state<string>();
  mapping = $state.raw<Mapping>();
  decimal = $state<DecimalMark>();
  timeUnit = $state<TimeUnit>();
  angleUnit = $state<AngleUnit>();
  fps = $state<number>();
  length = $state<Unit | 'scale' | 'homography'>();
  scale = $state<number>();
  flipY = $state(false);
  homographyPath = $state<string>();
  morePath = $state<string>();
  groupsPath = $state<string>();
  wallsPath = $state<string | false>();
  isRecalled = $state(false);

  get lacksPixelSize(): boolean {
    return (this.length === 'scale' && !this.scale) || (this.length === 'homography' && !this.homographyPath);
  }

  /** Fills in what was said of the last file of this layout, unless columns have been chosen already. */
  recall({ columns = {}, decimal, timeUnit, angleUnit, fps, unit, scale, flipY = false }: LayoutChoices): void {
    if (untrack(() => this.mapping)) return;
    const mapping = Object.fromEntries(
      ROLES.flatMap((role) => (columns[role] ? [[role, Number(columns[role]) - 1]] : [])),
    );
    Object.assign(this, { mapping, decimal, timeUnit, angleUnit, fps, scale, flipY, isRecalled: true });
    this.length = scale ? 'scale' : unit;
  }

  /** `mapping` is the one that is shown, if the format takes any. */
  facts(mapping: Mapping | undefined): Omit<TracksFile, 'path'> {
    const { format, encoding, decimal, fps, length, flipY, morePath, groupsPath, wallsPath } = this;
    const columns = ROLES.map((role) => [role, mapping?.[role] === undefined ? '' : mapping[role] + 1]);
    return {
      ...{ format, encoding, decimal, fps, flipY, morePath, groupsPath, wallsPath },
      columns: mapping && this.mapping && Object.fromEntries(columns),
      timeUnit: mapping?.t === undefined ? undefined : this.timeUnit,
      angleUnit: mapping?.facing === undefined ? undefined : this.angleUnit,
      unit: length === 'scale' || length === 'homography' ? undefined : length,
      scale: length === 'scale' ? this.scale : undefined,
      homographyPath: length === 'homography' ? this.homographyPath : undefined,
    };
  }
}
