// A program with tests. `tr --test examples/leap_years.rs` runs those in place of `main`.

fn is_leap(year: u32) -> bool {
    assert!(year > 0, "there is no year 0");
    year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)
}

fn main() {
    println!("{}", is_leap(2024)); //> true
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn centuries_are_special() {
        assert!(!is_leap(1900));
        assert!(is_leap(2000));
    }

    #[test]
    fn a_year_can_be_read() -> Result<(), std::num::ParseIntError> {
        assert!(is_leap("1996".parse()?));
        Ok(())
    }

    #[test]
    #[should_panic(expected = "no year 0")]
    fn there_is_no_year_0() {
        is_leap(0);
    }

    #[test]
    #[ignore = "slow"]
    fn four_centuries_have_97() {
        assert_eq!((1..=400).filter(|&year| is_leap(year)).count(), 97);
    }
}
