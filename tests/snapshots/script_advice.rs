let limit = 10;
fn below(n: f64) -> bool { n < limit }
for i in 0..3 { i * 0.5; }
limit << 1;
"text".contains("t");
return limit;
(1, 2)

//$ --lang=tinyrust-script
