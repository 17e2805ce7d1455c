// A class's code sees its private attributes on other objects, those of subclasses too.
class Purse {
    I32: coins;
    fn add(I32: n) -> Purse { coins = coins + n; return self; }
    fn rob(Wallet: other) -> void { coins = coins + other.coins; other.coins = 0; }
    static fn count(Purse: purse) -> I32 { return purse.coins; }
}
class Wallet : Purse {}

fn main() {
    Purse: mine; Wallet: yours;
    mine = new Purse().add(2);
    yours = new Wallet();
    yours.add(5);
    mine.rob(yours);
    IO.out_i32(Purse.count(mine)); IO.out_i32(Purse.count(yours));
}

//>> 70
