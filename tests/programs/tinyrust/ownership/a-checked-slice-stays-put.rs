fn reset<T>(_: &mut T) -> usize { 0 }

fn main() {
    let grid = [[(1, 2)]];
    let mut rows: &[[(i32, i32); 1]] = &grid;
    rows[0][{ rows = &[]; 0 }]; //~ error[E0510]: cannot assign `rows` in indexing expression
    rows[0][reset(&mut rows)]; //~ error[E0510]: cannot mutably borrow `rows` in indexing
    let (_x, _) = rows[0][{ rows = &[]; 0 }]; //~ error[E0510]

    let mut pair = (rows, 1);
    pair.0[0][{ pair.1 = 2; 0 }];
    pair.0[0][{ pair = (rows, 2); 0 }]; //~ error[E0510]

    let mut boxed = Box::new(rows);
    boxed[0][{ boxed = Box::new(rows); 0 }]; //~ error[E0510]
    boxed[{ boxed = Box::new(rows); 0 }][0];
}
