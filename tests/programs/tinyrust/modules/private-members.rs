mod bank {
    pub struct Account { pub owner: u8, balance: u32 }

    impl Account {
        const FEE: u32 = 1;
        fn audit(&self) {}
    }
}

use bank::Account;

fn outside(account: Box<Account>) {
    account.owner;
    account.balance; //~ error[E0616]: field `balance` of struct `Account` is private
    account.audit(); //~ error[E0624]: method `audit` is private
    Account::FEE; //~ error[E0624]
    Account { owner: 1 }; //~ error: due to private fields
    let Account { owner } = *account; //~ error: inaccessible fields
}

mod units { pub struct Meters(u32); }

impl units::Meters {
    fn zero() -> Self { Self(0) } //~ error[E0603]
}

fn main() {}
