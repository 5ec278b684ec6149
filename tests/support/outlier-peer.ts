import { spawnSync } from 'node:child_process';

/** A Python that has scikit-learn, if there is one. */
export const python = ['python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import importlib.util as u; exit(not u.find_spec("sklearn"))']).status === 0,
);

const SCRIPT = `
import json, sys, time
import numpy as np
from sklearn.neighbors import NearestNeighbors
from sklearn.svm import OneClassSVM
task = json.load(sys.stdin)
known, asked = np.array(task["known"]), np.array(task["asked"])
start = time.process_time()
distances = NearestNeighbors(n_neighbors=task["k"]).fit(known).kneighbors(asked)[0]
seconds = time.process_time() - start
sums = OneClassSVM(nu=task["nu"], gamma="auto").fit(known).score_samples(asked)
json.dump({"distances": distances.tolist(), "sums": sums.tolist(), "seconds": seconds}, sys.stdout)
`;

/** The distances to the k nearest, and the one-class SVM's kernel sums, as scikit-learn finds them. `seconds` is of the former. */
export function scikitLearn(known: Float64Array[], asked: Float64Array[], k: number, nu: number) {
  const input = JSON.stringify({
    known: known.map((point) => [...point]),
    asked: asked.map((point) => [...point]),
    k,
    nu,
  });
  const { stdout, stderr, status } = spawnSync(python!, ['-c', SCRIPT], {
    input,
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout) as { distances: number[][]; sums: number[]; seconds: number };
}
