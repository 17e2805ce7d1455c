// The functions and constants that are reached by a path.

pub fn drop<T>(value: T) {}

// These two copy bytes. Neither drops anything, so they are safe only as a pair.
const fn move_out<T>(place: &mut T) -> T = move_out;
const fn move_in<T>(place: &mut T, value: T) = move_in;

fn drop_in_place<T>(place: &mut T) = drop_in_place;
fn forget<T>(variable: T) = forget;
const fn needs_drop<T>() -> bool = needs_drop;
const fn discriminant_of<T>(value: &T) -> isize = discriminant;
const fn panic_with(message: &str) -> ! = panic;

pub mod std {
    pub mod char {
        pub const fn from_u32(code: u32) -> Option<char> { char::from_u32(code) }
        pub const fn from_digit(digit: u32, radix: u32) -> Option<char> { char::from_digit(digit, radix) }
    }

    pub mod clone { use Clone; }
    pub mod default { use Default; }
    pub mod marker { use Copy; }
    pub mod ops { use Drop; use Fn; use FnMut; use FnOnce; }
    pub mod string { use String; use ToString; }

    pub mod cmp {
        use Eq; use Ord; use PartialEq; use PartialOrd;
        pub fn max<T: Ord>(a: T, b: T) -> T { Ord::max(a, b) }
        pub fn min<T: Ord>(a: T, b: T) -> T { Ord::min(a, b) }
    }

    pub mod fmt {
        pub trait Display {
            fn fmt(&self);
            fn fmt_captured(&self) { Display::fmt(self) } // while text is captured, not printed
        }

        pub trait Debug { fn fmt(&self); }
    }

    pub mod mem {
        pub fn drop<T>(value: T) {}

        pub fn take<T: Default>(place: &mut T) -> T { replace(place, T::default()) }

        pub const fn replace<T>(place: &mut T, value: T) -> T {
            let old = move_out(place);
            move_in(place, value);
            old
        }

        pub const fn swap<T>(a: &mut T, b: &mut T) {
            let first = move_out(a);
            move_in(a, replace(b, first));
        }
    }

    pub mod f32 {
        pub const MIN: f32 = f32::MIN;
        pub const MAX: f32 = f32::MAX;
        pub const EPSILON: f32 = f32::EPSILON;
        pub const INFINITY: f32 = f32::INFINITY;
        pub const NEG_INFINITY: f32 = f32::NEG_INFINITY;
        pub const NAN: f32 = f32::NAN;
        pub mod consts {
            pub const PI: f32 = 3.1415926535897932385;
            pub const TAU: f32 = 6.2831853071795864769;
            pub const FRAC_PI_2: f32 = 1.5707963267948966192;
            pub const FRAC_PI_3: f32 = 1.0471975511965977462;
            pub const FRAC_PI_4: f32 = 0.7853981633974483096;
            pub const FRAC_PI_6: f32 = 0.5235987755982988731;
            pub const E: f32 = 2.7182818284590452354;
            pub const SQRT_2: f32 = 1.4142135623730950488;
            pub const LN_2: f32 = 0.6931471805599453094;
            pub const LN_10: f32 = 2.3025850929940456840;
            pub const FRAC_PI_8: f32 = 0.3926990816987241548;
            pub const FRAC_1_PI: f32 = 0.3183098861837906715;
            pub const FRAC_2_PI: f32 = 0.6366197723675813431;
            pub const FRAC_2_SQRT_PI: f32 = 1.1283791670955125739;
            pub const FRAC_1_SQRT_2: f32 = 0.7071067811865475244;
            pub const LOG2_E: f32 = 1.4426950408889634074;
            pub const LOG2_10: f32 = 3.3219280948873623479;
            pub const LOG10_E: f32 = 0.4342944819032518277;
            pub const LOG10_2: f32 = 0.3010299956639811952;
        }
    }

    pub mod f64 {
        pub const MIN: f64 = f64::MIN;
        pub const MAX: f64 = f64::MAX;
        pub const EPSILON: f64 = f64::EPSILON;
        pub const INFINITY: f64 = f64::INFINITY;
        pub const NEG_INFINITY: f64 = f64::NEG_INFINITY;
        pub const NAN: f64 = f64::NAN;
        pub mod consts {
            pub const PI: f64 = 3.1415926535897932385;
            pub const TAU: f64 = 6.2831853071795864769;
            pub const FRAC_PI_2: f64 = 1.5707963267948966192;
            pub const FRAC_PI_3: f64 = 1.0471975511965977462;
            pub const FRAC_PI_4: f64 = 0.7853981633974483096;
            pub const FRAC_PI_6: f64 = 0.5235987755982988731;
            pub const E: f64 = 2.7182818284590452354;
            pub const SQRT_2: f64 = 1.4142135623730950488;
            pub const LN_2: f64 = 0.6931471805599453094;
            pub const LN_10: f64 = 2.3025850929940456840;
            pub const FRAC_PI_8: f64 = 0.3926990816987241548;
            pub const FRAC_1_PI: f64 = 0.3183098861837906715;
            pub const FRAC_2_PI: f64 = 0.6366197723675813431;
            pub const FRAC_2_SQRT_PI: f64 = 1.1283791670955125739;
            pub const FRAC_1_SQRT_2: f64 = 0.7071067811865475244;
            pub const LOG2_E: f64 = 1.4426950408889634074;
            pub const LOG2_10: f64 = 3.3219280948873623479;
            pub const LOG10_E: f64 = 0.4342944819032518277;
            pub const LOG10_2: f64 = 0.3010299956639811952;
        }
    }

    pub mod i8 { pub const MIN: i8 = i8::MIN; pub const MAX: i8 = i8::MAX; }
    pub mod i16 { pub const MIN: i16 = i16::MIN; pub const MAX: i16 = i16::MAX; }
    pub mod i32 { pub const MIN: i32 = i32::MIN; pub const MAX: i32 = i32::MAX; }
    pub mod i64 { pub const MIN: i64 = i64::MIN; pub const MAX: i64 = i64::MAX; }
    pub mod isize { pub const MIN: isize = isize::MIN; pub const MAX: isize = isize::MAX; }
    pub mod u8 { pub const MIN: u8 = u8::MIN; pub const MAX: u8 = u8::MAX; }
    pub mod u16 { pub const MIN: u16 = u16::MIN; pub const MAX: u16 = u16::MAX; }
    pub mod u32 { pub const MIN: u32 = u32::MIN; pub const MAX: u32 = u32::MAX; }
    pub mod u64 { pub const MIN: u64 = u64::MIN; pub const MAX: u64 = u64::MAX; }
    pub mod usize { pub const MIN: usize = usize::MIN; pub const MAX: usize = usize::MAX; }
}
