// Box. The compiler knows it: `*boxed` is a place like a field, which can be moved out of.

pub struct Box<T> { value: T }

pub mod std { pub mod boxed { use Box; } }

impl<T> Box<T> {
    pub fn new(value: T) -> Box<T> = box_new;
    pub fn as_ref(&self) -> &T { self }
    pub fn as_mut(&mut self) -> &mut T { self }
}

impl<T> Deref for Box<T> {
    type Target = T;
    fn deref(&self) -> &T { self }
    fn deref_mut(&mut self) -> &mut T { self }
}

impl<T> From<T> for Box<T> { fn from(value: T) -> Self { Box::new(value) } }
impl<T: Clone> Clone for Box<T> { fn clone(&self) -> Self { Box::new(T::clone(self)) } }
impl<T: Default> Default for Box<T> { fn default() -> Self { Box::new(T::default()) } }
impl<T: Debug> Debug for Box<T> { fn fmt(&self) { Debug::fmt(&**self) } }
impl<T: Display> Display for Box<T> { fn fmt(&self) { Display::fmt(&**self) } fn fmt_captured(&self) { Display::fmt_captured(&**self) } }
impl<T: PartialEq> PartialEq for Box<T> { fn eq(&self, other: &Self) -> bool { **self == **other } }
impl<T: Eq> Eq for Box<T> {}
impl<T: Ord> Ord for Box<T> {}

impl<T: PartialOrd> PartialOrd for Box<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> { T::partial_cmp(self, other) }
}
