/** Views of the solver's memory. A reference is a bare address, and nothing is checked. */

@unmanaged
export class Reals {
  [key: number]: f64;

  @operator('[]')
  get(index: i32): f64 {
    return load<f64>(changetype<usize>(this) + (index << 3));
  }

  @operator('[]=')
  set(index: i32, value: f64): void {
    store<f64>(changetype<usize>(this) + (index << 3), value);
  }
}

/** Two doubles at a time: neighbours in a vector, a current and a charge, or one number at two frequencies. */
@unmanaged
export class Pairs {
  [key: number]: v128;

  @operator('[]')
  get(index: i32): v128 {
    return v128.load(changetype<usize>(this) + (index << 4));
  }

  @operator('[]=')
  set(index: i32, value: v128): void {
    v128.store(changetype<usize>(this) + (index << 4), value);
  }
}

@unmanaged
export class Integers {
  [key: number]: i32;

  @operator('[]')
  get(index: i32): i32 {
    return load<i32>(changetype<usize>(this) + (index << 2));
  }
}

/** One product of a matrix entry and a vector's element, and the element that it goes to. */
@unmanaged
export class Product {
  target: i32;
  entry: i32;
  source: i32;
}

export function productAt(list: Product, index: i32): Product {
  return changetype<Product>(changetype<usize>(list) + index * offsetof<Product>());
}

export function asReals(pairs: Pairs): Reals {
  return changetype<Reals>(pairs);
}

export function asPairs(reals: Reals): Pairs {
  return changetype<Pairs>(reals);
}

export function largerLane(pair: v128): f64 {
  return f64x2.extract_lane(f64x2.pmax(pair, f64x2.shuffle(pair, pair, 1, 0)), 0);
}
