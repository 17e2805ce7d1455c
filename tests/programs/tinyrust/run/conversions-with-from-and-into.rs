// `from` and `into` convert without loss, and `into` takes its target from the context.
fn twice(n: i64) -> i64 {
    n * 2
}

fn greeting() -> String {
    "ciao".into()
}

fn main() {
    let small = i32::MAX;
    println!("{} {}", i64::from(small) + 1, twice(small.into()));
    println!("{} {} {}", u32::from(255u8), i16::from(255u8), i32::from(true));
    println!("{:?} {}", f64::from(small), f64::from(0.5f32));
    let wide: f64 = 3u8.into();
    println!("{wide:?} {}", greeting());
    println!("{} {} {}", u32::from('é'), char::from(66u8), String::from('x'));
}

//> 2147483648 4294967294
//> 255 255 1
//> 2147483647.0 0.5
//> 3.0 ciao
//> 233 B x
