enum Light { Red, Amber, Green }

fn of_an_if(first: bool) {
    let zero = 0;
    if first { 1 / zero; } //~ error: will panic
    else { 2 / zero; }
}

fn of_a_match(light: Light) {
    let zero = 0;
    match light {
        Light::Amber => 1 / zero,
        Light::Green => 2 / zero, //~ error: will panic
        Light::Red => 3 / zero,
    };
}

fn with_a_wildcard(light: Light) {
    let zero = 0;
    match light {
        Light::Green => 1 / zero,
        _ => 2 / zero, //~ error: will panic
    };
}

fn main() {}
