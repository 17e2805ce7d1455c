// The methods and constants of f32 and f64.

impl f32 {
    pub const MIN: f32 = -3.40282347e38;
    pub const MAX: f32 = 3.40282347e38;
    pub const MIN_POSITIVE: f32 = 1.17549435e-38;
    pub const EPSILON: f32 = 1.1920929e-7;
    pub const INFINITY: f32 = 1.0 / 0.0;
    pub const NEG_INFINITY: f32 = -1.0 / 0.0;
    pub const NAN: f32 = (0.0_f32 / 0.0).abs();
    pub const DIGITS: u32 = 6;
    pub const MANTISSA_DIGITS: u32 = 24;

    pub const fn to_degrees(self) -> f32 { self * 57.29577951308232 }
}

impl f64 {
    pub const MIN: f64 = -1.7976931348623157e308;
    pub const MAX: f64 = 1.7976931348623157e308;
    pub const MIN_POSITIVE: f64 = 2.2250738585072014e-308;
    pub const EPSILON: f64 = 2.220446049250313e-16;
    pub const INFINITY: f64 = 1.0 / 0.0;
    pub const NEG_INFINITY: f64 = -1.0 / 0.0;
    pub const NAN: f64 = (0.0_f64 / 0.0).abs();
    pub const DIGITS: u32 = 15;
    pub const MANTISSA_DIGITS: u32 = 53;

    pub const fn to_degrees(self) -> f64 { self * (180.0 / std::f64::consts::PI) }
}

impl<T: Float> T {
    pub const fn abs(self) -> T = fabs;
    pub const fn floor(self) -> T = floor;
    pub const fn ceil(self) -> T = ceil;
    pub const fn round(self) -> T = round;
    pub const fn trunc(self) -> T = trunc;
    pub const fn copysign(self, sign: T) -> T = copysign;
    pub fn sqrt(self) -> T = sqrt;
    pub fn cbrt(self) -> T = cbrt;
    pub fn exp(self) -> T = exp;
    pub fn exp2(self) -> T = exp2;
    pub fn ln(self) -> T = log;
    pub fn log2(self) -> T = log2;
    pub fn log10(self) -> T = log10;
    pub fn sin(self) -> T = sin;
    pub fn cos(self) -> T = cos;
    pub fn tan(self) -> T = tan;
    pub fn asin(self) -> T = asin;
    pub fn acos(self) -> T = acos;
    pub fn atan(self) -> T = atan;
    pub fn sinh(self) -> T = sinh;
    pub fn cosh(self) -> T = cosh;
    pub fn tanh(self) -> T = tanh;
    pub fn atan2(self, x: T) -> T = atan2;
    pub fn hypot(self, other: T) -> T = hypot;
    pub fn powf(self, exponent: T) -> T = pow;

    pub fn log(self, base: T) -> T { self.ln() / base.ln() }
    pub const fn fract(self) -> T { self - self.trunc() }
    pub const fn recip(self) -> T { 1.0 / self }
    pub const fn to_radians(self) -> T { self * (std::f64::consts::PI as T / 180.0) }

    pub const fn is_nan(self) -> bool { self != self }
    pub const fn is_infinite(self) -> bool { self.abs() == 1.0 / 0.0 }
    pub const fn is_finite(self) -> bool { self.abs() < 1.0 / 0.0 }
    pub const fn is_sign_positive(self) -> bool { T::copysign(1.0, self) > 0.0 }
    pub const fn is_sign_negative(self) -> bool { !self.is_sign_positive() }
    pub fn total_cmp(&self, other: &T) -> Ordering { self.rank().partial_cmp(&other.rank()).unwrap() }
    fn rank(self) -> (bool, i8, T) {
        let is_positive = self.is_sign_positive();
        if self.is_nan() { (is_positive, if is_positive { 1 } else { -1 }, 0.0) } else { (is_positive, 0, self) }
    }
    pub const fn signum(self) -> T { if self.is_nan() { self } else { T::copysign(1.0, self) } }

    pub const fn max(self, other: T) -> T {
        if self < other || self.is_nan() { other } else { self }
    }
    pub const fn min(self, other: T) -> T {
        if other < self || self.is_nan() { other } else { self }
    }
    pub const fn clamp(self, low: T, high: T) -> T {
        assert!(low <= high, "min > max, or either was NaN");
        if self < low { low } else if self > high { high } else { self }
    }

    pub fn rem_euclid(self, divisor: T) -> T {
        let rest = self % divisor;
        if rest < 0.0 { rest + divisor.abs() } else { rest }
    }

    pub fn div_euclid(self, divisor: T) -> T {
        let quotient = (self / divisor).trunc();
        if self % divisor < 0.0 { quotient - divisor.signum() } else { quotient }
    }

    pub fn sin_cos(self) -> (T, T) { (self.sin(), self.cos()) }

    pub const fn round_ties_even(self) -> T {
        if self.fract().abs() == 0.5 { (self / 2.0).round() * 2.0 } else { self.round() }
    }

    // By repeated squaring, which rounds as rustc's code does and as `powf` does not.
    pub fn powi(mut self, exponent: i32) -> T {
        let mut result: T = 1.0;
        let mut left = exponent.unsigned_abs();
        while left > 0 {
            if left % 2 == 1 { result *= self; }
            self *= self;
            left /= 2;
        }
        if exponent < 0 { 1.0 / result } else { result }
    }
}
