/** A Kalman filter's belief about position and velocity along one axis, in pixels and seconds. */
export interface Motion {
  position: number;
  velocity: number;
  positionVariance: number;
  covariance: number;
  velocityVariance: number;
}

/** One step of the filter: what it expected, and what it believed after looking. */
export interface MotionStep {
  seconds: number;
  expected: Motion;
  believed: Motion;
}

/** `agility` is how far the velocity wanders in one second. */
export function predicted(motion: Motion, seconds: number, agility: number): Motion {
  const { position, velocity, positionVariance, covariance, velocityVariance } = motion;
  const wander = agility * agility * seconds;
  return {
    position: position + seconds * velocity,
    velocity,
    positionVariance: positionVariance + seconds * (2 * covariance + seconds * (velocityVariance + wander / 3)),
    covariance: covariance + seconds * (velocityVariance + wander / 2),
    velocityVariance: velocityVariance + wander,
  };
}

/** Allows for a sudden change of speed that has moved the person about `distance` within the last `seconds`. */
export function jolted(expected: Motion, seconds: number, distance: number): Motion {
  const variance = distance * distance;
  return {
    ...expected,
    positionVariance: expected.positionVariance + variance,
    covariance: expected.covariance + variance / seconds,
    velocityVariance: expected.velocityVariance + variance / (seconds * seconds),
  };
}

/** Takes on the position and variance that the picture and the prediction give together. */
export function corrected(expected: Motion, position: number, variance: number): Motion {
  const positionVariance = Math.min(variance, expected.positionVariance);
  const gain = expected.covariance / expected.positionVariance;
  return {
    position,
    velocity: expected.velocity + gain * (position - expected.position),
    positionVariance,
    covariance: gain * positionVariance,
    velocityVariance: expected.velocityVariance - gain * gain * (expected.positionVariance - positionVariance),
  };
}

/** Positions with hindsight (Rauch-Tung-Striebel): where a person comes out tells where they were while hidden. */
export function smoothedPositions(steps: MotionStep[]): number[] {
  const positions = new Array<number>(steps.length);
  let { position, velocity } = steps[steps.length - 1].believed;
  positions[steps.length - 1] = position;
  for (let i = steps.length - 2; i >= 0; i--) {
    const { believed } = steps[i];
    const { expected, seconds } = steps[i + 1];
    const determinant = expected.positionVariance * expected.velocityVariance - expected.covariance ** 2;
    const offPosition = position - expected.position;
    const offVelocity = velocity - expected.velocity;
    const pull = (expected.velocityVariance * offPosition - expected.covariance * offVelocity) / determinant;
    const push =
      (expected.positionVariance * offVelocity - expected.covariance * offPosition) / determinant + seconds * pull;
    position = believed.position + believed.positionVariance * pull + believed.covariance * push;
    velocity = believed.velocity + believed.covariance * pull + believed.velocityVariance * push;
    positions[i] = position;
  }
  return positions;
}
