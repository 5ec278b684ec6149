export interface Neighbour {
  index: number;
  distance: number;
}

const LEAF_SIZE = 24;

type TreeNode = { members: number[] } | { axis: number; cut: number; below: TreeNode; above: TreeNode };

/** Exact nearest neighbours, through a k-d tree. */
export class NeighbourIndex {
  readonly #points: readonly Float64Array[];
  readonly #root: TreeNode;

  constructor(points: readonly Float64Array[]) {
    this.#points = points;
    this.#root = this.#split([...points.keys()]);
  }

  /** Nearest first. Fewer than k when fewer are admitted. */
  nearest(query: Float64Array, k: number, admits: (index: number) => boolean = () => true): Neighbour[] {
    // Distances are squared until the end.
    const best: Neighbour[] = [];
    let reach = Infinity;
    const offsets = new Float64Array(query.length);
    const visit = (node: TreeNode, toCell: number): void => {
      if (toCell >= reach) return;
      if ('members' in node) {
        for (const index of node.members) {
          const point = this.#points[index];
          let distance = 0;
          for (let axis = 0; axis < query.length && distance < reach; axis++)
            distance += (point[axis] - query[axis]) ** 2;
          if (distance >= reach || !admits(index)) continue;
          best.splice(best.findLastIndex((other) => other.distance <= distance) + 1, 0, { index, distance });
          if (best.length > k) best.pop();
          if (best.length === k) reach = best[k - 1].distance;
        }
        return;
      }
      const offset = query[node.axis] - node.cut;
      const before = offsets[node.axis];
      visit(offset < 0 ? node.below : node.above, toCell);
      offsets[node.axis] = offset;
      visit(offset < 0 ? node.above : node.below, toCell - before * before + offset * offset);
      offsets[node.axis] = before;
    };
    visit(this.#root, 0);
    return best.map(({ index, distance }) => ({ index, distance: Math.sqrt(distance) }));
  }

  #split(members: number[]): TreeNode {
    if (members.length <= LEAF_SIZE) return { members };
    const points = this.#points;
    const spreads = Array.from(points[0], (_, axis) => {
      const centre = members.reduce((sum, index) => sum + points[index][axis], 0) / members.length;
      return members.reduce((sum, index) => sum + Math.abs(points[index][axis] - centre), 0);
    });
    const axis = spreads.indexOf(Math.max(...spreads));
    members.sort((a, b) => points[a][axis] - points[b][axis]);
    const half = members.length >> 1;
    return {
      axis,
      cut: points[members[half]][axis],
      below: this.#split(members.slice(0, half)),
      above: this.#split(members.slice(half)),
    };
  }
}
