// Division truncates, a remainder has its left operand's sign, and both ends of I32 can be reached.
fn main() {
    Array I32: a;
    I32: least;
    least = -2147483647 - 1;
    a = new I32[8];
    a[0] = -7 / 2;
    a[1] = -7 % 2;
    a[2] = 7 % -2;
    a[3] = least / 2 * 2;
    a[4] = -(least + 1);
    a[5] = least + 2147483647;
    a[6] = 46340 * -46340;
    a[7] = 007;
    IO.out_array(a);
    if (false) IO.out_i32(1 / 0);
}

//>> [-3, -1, 1, -2147483648, 2147483647, -1, -2147395600, 7]
