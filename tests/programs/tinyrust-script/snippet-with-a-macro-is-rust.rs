let half = 7 / 2; //~ error
println!("{half}");
//2> --lang=tinyrust-script
