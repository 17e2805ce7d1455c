// Numbers align right and everything else left, unless the spec says otherwise.
fn main() {
    println!("[{:6}] [{:6}] [{:6}] [{:6}] [{:6}]", 42, 1.5, "ab", 'c', true);
    println!("[{:<6}] [{:^6}] [{:>6}]", -7, -7, -7);
    println!("[{:^6}] [{:^5}] [{:2}]", "odd", "ab", "too long");
    println!("[{:*<5}] [{:-^7}] [{:0>4}] [{:0<4}]", 1, "mid", -5, 12);
    println!("[{:é>4}] [{:>>3}] [{:}<3}]", "ñ", 1, 2);
    println!("[{:.2}] [{:>6.3}] [{:.0}] [{:.9}]", "città", "perché", "gone", "short");
    println!("[{:=^9}] [{:05}] [{:.2}]", "", "ab", true);
    println!("[{:>8}]", format!("{}:{:02}", 9, 5));
}

//> [    42] [   1.5] [ab    ] [c     ] [true  ]
//> [-7    ] [  -7  ] [    -7]
//> [ odd  ] [ ab  ] [too long]
//> [1****] [--mid--] [00-5] [1200]
//> [éééñ] [>>1] [2}}]
//> [ci] [   per] [] [short]
//> [=========] [ab   ] [tr]
//> [    9:05]
