fn twice(f: impl FnOnce()) {
    f();
    f(); //~ error[E0382]
}

fn main() {}
