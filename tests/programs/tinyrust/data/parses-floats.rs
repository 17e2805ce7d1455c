fn main() {
    for text in ["1.5e2", "-.5", "inf", "", "1e", "0x10", " 1"] {
        println!("{:?}", text.parse::<f64>());
    }
}
//> Ok(150.0)
//> Ok(-0.5)
//> Ok(inf)
//> Err(ParseFloatError { kind: Empty })
//> Err(ParseFloatError { kind: Invalid })
//> Err(ParseFloatError { kind: Invalid })
//> Err(ParseFloatError { kind: Invalid })
