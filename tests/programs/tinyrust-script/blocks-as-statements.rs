{ "dropped" }
if true { 1 } else { 2 }
let small = true;
if small { 1 } else { 2 } + 3 < 5;
//> true
