// What each fault of an action costs. assembly/screen.ts compiles this file too, so it holds plain numbers only, and
// `npm run build:wasm` has to follow a change.

/** Per m/s of change in speed that the example's person did not make. */
export const JOLT = 1.7;
/** Braking by these m/s, or making up this share of a lag, is only a mild jolt: few recorded moments show either. */
export const BRAKING = 0.1;
export const SETTING_OFF = 0.3;
export const MILD = 0.2;
/** Per (m/s)² above and below the wished speed. */
export const HASTE = 2.3;
export const LAG = 1.4;
/** m/s. Lagging by more than this costs in proportion rather than by the square, so that giving way stays possible. */
export const FULL_LAG = 0.4;
/** Share of the wished speed below which a restless agent is not satisfied. */
export const UNDER_WAY = 0.7;
/** Share of the restlessness paid for setting off only later. Without it one could be about to set off for ever. */
export const PUTTING_OFF = 0.5;
/** Per radian by which the example is turned, and per radian by which it still leads astray. */
export const TURN = 2;
export const ASTRAY = 2;
/** Per (m/s)² of difference from the velocity that keeps up with companions. */
export const PARTING = 2.2;
/** For running right into a person or a wall. */
export const COLLISION = 4;
/** Each leg of a path counts this much of the one before, as the future is less sure. */
export const DISCOUNT = 0.75;
/** The most by which an example is scaled up or down to meet the agent's speed. */
export const STRETCH = 1.2;
/** An example that is off course by more than is let pass is turned by this share of the rest, and a little more. */
export const STEERING_SHARE = 0.3;
