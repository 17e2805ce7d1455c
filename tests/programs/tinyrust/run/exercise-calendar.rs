// A student's program prints the calendar of a month.
fn is_leap(year: u32) -> bool {
    year % 4 == 0 && year % 100 != 0 || year % 400 == 0
}

fn days_in(month: u32, year: u32) -> u32 {
    if month == 2 {
        28 + is_leap(year) as u32
    } else if month == 4 || month == 6 || month == 9 || month == 11 {
        30
    } else {
        31
    }
}

/// Monday is 0, as was the first day of 1900.
fn first_weekday(month: u32, year: u32) -> u32 {
    let mut days = 0;
    for y in 1900..year {
        days += if is_leap(y) { 366 } else { 365 };
    }
    for m in 1..month {
        days += days_in(m, year);
    }
    days % 7
}

fn main() {
    let (month, year) = (2, 2028);
    println!("{:-^21}", format!(" {month:02}/{year} "));
    println!(" Mo Tu We Th Fr Sa Su");
    let start = first_weekday(month, year);
    print!("{}", "   ".repeat(start as usize));
    for day in 1..=days_in(month, year) {
        print!("{day:3}");
        if (start + day) % 7 == 0 || day == days_in(month, year) {
            println!();
        }
    }
}

//> ------ 02/2028 ------
//>  Mo Tu We Th Fr Sa Su
//>      1  2  3  4  5  6
//>   7  8  9 10 11 12 13
//>  14 15 16 17 18 19 20
//>  21 22 23 24 25 26 27
//>  28 29
