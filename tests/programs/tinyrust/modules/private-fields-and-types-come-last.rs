mod bank {
    pub struct Account { pub owner: u8, balance: u32 }
    struct Ledger;
    pub type Books = Ledger;
    pub fn ledger() -> Ledger { Ledger }
}

fn outside(account: bank::Account) {
    let bank::Account { balance, .. } = account; //~ error[E0451]
    bank::Account { owner: 1, ..account }; //~ error[E0451]
}

struct Shelf(bank::Books); //~ error: is private

fn main() {
    bank::ledger(); //~ error: is private
}
