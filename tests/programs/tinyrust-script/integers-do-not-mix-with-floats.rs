let whole: i32 = 2;
whole + 0.5; //~ error[E0277]
