// Result, the `?` operator, and what `main` may return.

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Result<T, E> { Ok(T), Err(E) }

use Result::{Err, Ok};

pub mod std { pub mod result { use Result; } }

impl<T, E> Result<T, E> {
    pub const fn is_ok(&self) -> bool { matches!(self, Ok(_)) }
    pub const fn is_err(&self) -> bool { matches!(self, Err(_)) }
    pub const fn as_ref(&self) -> Result<&T, &E> { match self { Ok(value) => Ok(value), Err(error) => Err(error) } }
    pub const fn as_mut(&mut self) -> Result<&mut T, &mut E> { match self { Ok(value) => Ok(value), Err(error) => Err(error) } }
    pub fn ok(self) -> Option<T> { match self { Ok(value) => Some(value), Err(_) => None } }
    pub fn err(self) -> Option<E> { match self { Ok(_) => None, Err(error) => Some(error) } }

    pub fn unwrap(self) -> T where E: Debug { self.expect("called `Result::unwrap()` on an `Err` value") }
    pub fn expect(self, message: &str) -> T where E: Debug { match self { Ok(value) => value, Err(error) => panic!("{message}: {error:?}") } }
    pub fn unwrap_err(self) -> E where T: Debug { self.expect_err("called `Result::unwrap_err()` on an `Ok` value") }
    pub fn expect_err(self, message: &str) -> E where T: Debug { match self { Ok(value) => panic!("{message}: {value:?}"), Err(error) => error } }
    pub fn unwrap_or(self, default: T) -> T { match self { Ok(value) => value, Err(_) => default } }
    pub fn unwrap_or_else<F: FnOnce(E) -> T>(self, f: F) -> T { match self { Ok(value) => value, Err(error) => f(error) } }
    pub fn unwrap_or_default(self) -> T where T: Default { match self { Ok(value) => value, Err(_) => T::default() } }

    pub fn is_ok_and(self, f: impl FnOnce(T) -> bool) -> bool { self.map_or(false, f) }
    pub fn is_err_and(self, f: impl FnOnce(E) -> bool) -> bool { match self { Ok(_) => false, Err(error) => f(error) } }
    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Result<U, E> { match self { Ok(value) => Ok(f(value)), Err(error) => Err(error) } }
    pub fn map_err<U, F: FnOnce(E) -> U>(self, f: F) -> Result<T, U> { match self { Ok(value) => Ok(value), Err(error) => Err(f(error)) } }
    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U { match self { Ok(value) => f(value), Err(_) => default } }

    pub fn map_or_else<U, D: FnOnce(E) -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        match self { Ok(value) => f(value), Err(error) => default(error) }
    }

    pub fn and<U>(self, other: Result<U, E>) -> Result<U, E> { match self { Ok(_) => other, Err(error) => Err(error) } }
    pub fn and_then<U, F: FnOnce(T) -> Result<U, E>>(self, f: F) -> Result<U, E> { match self { Ok(value) => f(value), Err(error) => Err(error) } }
    pub fn or<U>(self, other: Result<T, U>) -> Result<T, U> { match self { Ok(value) => Ok(value), Err(_) => other } }
    pub fn or_else<U, F: FnOnce(E) -> Result<T, U>>(self, f: F) -> Result<T, U> { match self { Ok(value) => Ok(value), Err(error) => f(error) } }
}

impl<T, E> IntoIterator for Result<T, E> {
    type IntoIter = Once<T>;
    fn into_iter(self) -> Once<T> { Once { item: self.ok() } }
}

// ---- `value?` is `match branch(value) { Ok(it) => it, Err(it) => return from_residual(it) }`

trait Try {
    type Output;
    type Residual;
    fn split_off_failure(self) -> Result<Self::Output, Self::Residual>;
}

trait FromResidual<R> {
    fn failing_with(residual: R) -> Self;
}

fn branch<T: Try>(value: T) -> Result<T::Output, T::Residual> { value.split_off_failure() }
fn from_residual<T: FromResidual<R>, R>(residual: R) -> T { T::failing_with(residual) }

struct Nothing;
struct Failure<E>(E);

impl<T> Try for Option<T> {
    type Output = T;
    type Residual = Nothing;
    fn split_off_failure(self) -> Result<T, Nothing> { self.ok_or(Nothing) }
}

impl<T, E> Try for Result<T, E> {
    type Output = T;
    type Residual = Failure<E>;
    fn split_off_failure(self) -> Result<T, Failure<E>> { match self { Ok(value) => Ok(value), Err(error) => Err(Failure(error)) } }
}

impl<T> FromResidual<Nothing> for Option<T> { fn failing_with(residual: Nothing) -> Self { None } }

impl<T, E, F: From<E>> FromResidual<Failure<E>> for Result<T, F> {
    fn failing_with(residual: Failure<E>) -> Self { Err(F::from(residual.0)) }
}

// ---- The result of `main`

trait Termination {
    fn report(self);
    fn report_test(self);
}

fn begin_capture() = capture_begin;
fn fail_with_capture() -> ! = fail_captured;

impl Termination for () {
    fn report(self) {}
    fn report_test(self) {}
}

impl<T: Termination, E: Debug> Termination for Result<T, E> {
    fn report(self) {
        match self {
            Ok(value) => value.report(),
            Err(error) => {
                begin_capture();
                print!("`main` returned Err({error:?})");
                drop(error);
                fail_with_capture()
            }
        }
    }

    // The error is part of the test's output, so the failure itself has no message.
    fn report_test(self) {
        match self {
            Ok(value) => value.report_test(),
            Err(error) => {
                eprintln!("Error: {error:?}");
                drop(error);
                begin_capture();
                fail_with_capture()
            }
        }
    }
}
