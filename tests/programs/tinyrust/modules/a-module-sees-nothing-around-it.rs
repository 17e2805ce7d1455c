fn helper() {}

mod tools { pub fn saw() {} }

mod inner {
    use tools::saw; //~ error[E0432]
}

mod other {
    fn run() {
        helper(); //~ error[E0425]
        super::super::helper(); //~ error[E0433]
    }
}

fn main() {}
