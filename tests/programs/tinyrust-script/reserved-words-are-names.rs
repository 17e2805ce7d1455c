fn do(box: f64) -> f64 { box * 2 }
let final = do(4);
final
//> 8
