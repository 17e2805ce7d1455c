struct Invalid;

fn decided_afterwards(text: &str) -> Result<u8, Invalid> {
    Ok(text.parse()?) //~ error[E0271]
}

fn decided_before(text: &str) -> Result<u8, Invalid> {
    Ok(text.parse::<u8>()?) //~ error[E0277]
}

fn fitting(text: &str) -> Result<u8, std::num::ParseIntError> {
    Ok(text.parse()?)
}

fn main() {}
