// What an iterator's items can be gathered into: by `sum`, `product` and `collect`.

trait Sum<T> {
    fn zero() -> Self;
    fn plus(self, item: T) -> Self;
    fn is_final_sum(&self) -> bool { false }
}

trait Product<T> {
    fn one() -> Self;
    fn times(self, item: T) -> Self;
}

trait FromIterator<T> {
    fn empty() -> Self;
    fn gather(&mut self, item: T);
    fn has_failed(&self) -> bool { false }
    pub fn from_iter<I: IntoIterator>(items: I) -> Self where I::IntoIter: Iterator, I::IntoIter::Item: Is<T> {
        items.into_iter().map(|item| item.itself()).collect()
    }
}

impl<T: Integer> Sum<T> for T {
    fn zero() -> T { 0 }
    fn plus(self, item: T) -> T { self + item }
}

impl<T: Integer> Product<T> for T {
    fn one() -> T { 1 }
    fn times(self, item: T) -> T { self * item }
}

// Adding to -0.0 changes nothing, whereas 0.0 would turn a lone -0.0 into 0.0.
impl<T: Float> Sum<T> for T {
    fn zero() -> T { -0.0 }
    fn plus(self, item: T) -> T { self + item }
}

impl<T: Float> Product<T> for T {
    fn one() -> T { 1.0 }
    fn times(self, item: T) -> T { self * item }
}

impl<T: Number + Sum<T>> Sum<&T> for T {
    fn zero() -> T { zero_of() }
    fn plus(self, item: &T) -> T { self + *item }
}

impl<T: Number + Product<T>> Product<&T> for T {
    fn one() -> T { one_of() }
    fn times(self, item: &T) -> T { self * *item }
}

fn zero_of<T: Sum<T>>() -> T { T::zero() }
fn one_of<T: Product<T>>() -> T { T::one() }

impl FromIterator<&char> for String {
    fn empty() -> String = string_new;
    fn gather(&mut self, c: &char) { self.push(*c) }
}

impl FromIterator<String> for String {
    fn empty() -> String = string_new;
    fn gather(&mut self, text: String) { self.push_str(&text) }
}

impl FromIterator<char> for String {
    fn empty() -> String = string_new;
    fn gather(&mut self, c: char) = string_push;
}

impl FromIterator<&str> for String {
    fn empty() -> String = string_new;
    fn gather(&mut self, text: &str) = string_push_str;
}

impl FromIterator<()> for () {
    fn empty() {}
    fn gather(&mut self, item: ()) {}
}

// The first `Err` or `None` is the result, and nothing is taken after it.
impl<T, E, C: FromIterator<T>> FromIterator<Result<T, E>> for Result<C, E> {
    fn empty() -> Self { Ok(C::empty()) }
    fn has_failed(&self) -> bool { match self { Ok(all) => all.has_failed(), Err(_) => true } }

    fn gather(&mut self, item: Result<T, E>) {
        match item {
            Ok(value) => if let Ok(all) = self { all.gather(value) },
            Err(error) => *self = Err(error),
        }
    }
}

impl<T, C: FromIterator<T>> FromIterator<Option<T>> for Option<C> {
    fn empty() -> Self { Some(C::empty()) }
    fn has_failed(&self) -> bool { match self { Some(all) => all.has_failed(), None => true } }

    fn gather(&mut self, item: Option<T>) {
        match item {
            Some(value) => if let Some(all) = self { all.gather(value) },
            None => *self = None,
        }
    }
}

impl<T, E, S: Sum<T>> Sum<Result<T, E>> for Result<S, E> {
    fn zero() -> Self { Ok(S::zero()) }
    fn plus(self, item: Result<T, E>) -> Self { Ok(self?.plus(item?)) }
    fn is_final_sum(&self) -> bool { self.is_err() }
}

impl<T, S: Sum<T>> Sum<Option<T>> for Option<S> {
    fn zero() -> Self { Some(S::zero()) }
    fn plus(self, item: Option<T>) -> Self { Some(self?.plus(item?)) }
    fn is_final_sum(&self) -> bool { self.is_none() }
}

impl String {
    pub fn extend<I: IntoIterator>(&mut self, items: I) where I::IntoIter: Iterator, Self: FromIterator<I::IntoIter::Item> {
        for item in items.into_iter() { self.gather(item); }
    }
}

impl<T> Extend<T> for String where String: FromIterator<T> { fn add_item(&mut self, item: T) { self.gather(item) } }
