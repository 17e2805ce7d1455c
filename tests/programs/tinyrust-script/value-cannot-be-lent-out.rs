let mut count = 1;
let reference = &mut count;
count = 2; //~ error[E0506]
reference;
