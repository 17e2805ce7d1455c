let half = 7 / 2;
let large = 100_000_000_000_000_000_000;
half + 1.5 + large / large
//> 6
//2> read as tinyrust-script
