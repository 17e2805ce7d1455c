var x: Int = 1 - 2;
