let base = 2;
let add = move |x: f64| x + base;
&add
//> <fn>
