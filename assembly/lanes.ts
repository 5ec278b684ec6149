// AssemblyScript. Short names for arithmetic on four single-precision numbers at a time.

export function all(value: f64): v128 {
  return f32x4.splat(value as f32);
}

export function at(address: i32): v128 {
  return v128.load32_splat(address);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

export function min(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

export function max(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

export function below(a: v128, b: v128): v128 {
  return f32x4.lt(a, b);
}

export function either(mask: v128, ifSet: v128, otherwise: v128): v128 {
  return v128.bitselect(ifSet, otherwise, mask);
}
