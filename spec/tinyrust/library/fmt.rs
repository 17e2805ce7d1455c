// How values are printed. The width, the precision and the flags are the runtime's business.

use std::fmt::{Debug, Display};

trait LowerHex { fn fmt(&self); }
trait UpperHex { fn fmt(&self); }
trait Octal { fn fmt(&self); }
trait Binary { fn fmt(&self); }
trait LowerExp { fn fmt(&self); }
trait UpperExp { fn fmt(&self); }

fn write_text(text: &str) = write_text;
fn debug_open(text: &str) = debug_open;
fn debug_item() = debug_item;
fn debug_blank() = debug_blank;
fn debug_close(text: &str) = debug_close;

impl<T: Integer> Display for T { fn fmt(&self) = write_int; }
impl<T: Integer> Debug for T { fn fmt(&self) = write_int; }
impl<T: Integer> LowerHex for T { fn fmt(&self) = write_int; }
impl<T: Integer> UpperHex for T { fn fmt(&self) = write_int; }
impl<T: Integer> Octal for T { fn fmt(&self) = write_int; }
impl<T: Integer> Binary for T { fn fmt(&self) = write_int; }
impl<T: Integer> LowerExp for T { fn fmt(&self) = write_int; }
impl<T: Integer> UpperExp for T { fn fmt(&self) = write_int; }

impl<T: Float> Display for T { fn fmt(&self) = write_float; }
impl<T: Float> Debug for T { fn fmt(&self) = debug_float; }
impl<T: Float> LowerExp for T { fn fmt(&self) = write_float; }
impl<T: Float> UpperExp for T { fn fmt(&self) = write_float; }

impl Display for bool { fn fmt(&self) = write_bool; }
impl Debug for bool { fn fmt(&self) = write_bool; }
impl Display for char { fn fmt(&self) = write_char; }
impl Debug for char { fn fmt(&self) = debug_char; }
impl Display for str { fn fmt(&self) = write_str; }
impl Debug for str { fn fmt(&self) = debug_str; }
impl Display for String { fn fmt(&self) = write_string; }
impl Debug for String { fn fmt(&self) { Debug::fmt(self.as_str()) } }
impl Debug for () { fn fmt(&self) { Display::fmt("()") } }

impl<T: Display> Display for &T { fn fmt(&self) = through_reference; fn fmt_captured(&self) = through_reference; }
impl<T: Debug> Debug for &T { fn fmt(&self) = through_reference; }
impl<T: LowerHex> LowerHex for &T { fn fmt(&self) = through_reference; }
impl<T: UpperHex> UpperHex for &T { fn fmt(&self) = through_reference; }
impl<T: Octal> Octal for &T { fn fmt(&self) = through_reference; }
impl<T: Binary> Binary for &T { fn fmt(&self) = through_reference; }
impl<T: LowerExp> LowerExp for &T { fn fmt(&self) = through_reference; }
impl<T: UpperExp> UpperExp for &T { fn fmt(&self) = through_reference; }

impl<T: Display> Display for &mut T { fn fmt(&self) = through_reference; fn fmt_captured(&self) = through_reference; }
impl<T: Debug> Debug for &mut T { fn fmt(&self) = through_reference; }
impl<T: LowerHex> LowerHex for &mut T { fn fmt(&self) = through_reference; }
impl<T: UpperHex> UpperHex for &mut T { fn fmt(&self) = through_reference; }
impl<T: Octal> Octal for &mut T { fn fmt(&self) = through_reference; }
impl<T: Binary> Binary for &mut T { fn fmt(&self) = through_reference; }
impl<T: LowerExp> LowerExp for &mut T { fn fmt(&self) = through_reference; }
impl<T: UpperExp> UpperExp for &mut T { fn fmt(&self) = through_reference; }

pub trait ToString {
    pub fn to_string(&self) -> String;
}

impl<T: Display> ToString for T { fn to_string(&self) -> String { format!("{}", self) } }
