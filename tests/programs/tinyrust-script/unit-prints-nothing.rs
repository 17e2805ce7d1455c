let mut count = 1;
{ count = 2; }
