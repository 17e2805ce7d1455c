let quotient = (|a: i32, b: i32| a / b)(7, 2);
let mut total = 0;
for step in 1..4 {
    total += step;
}
let mask = 6 & 3;
let both: i32 = mask;
quotient * 100 + total * 10 + both;
//> 362
