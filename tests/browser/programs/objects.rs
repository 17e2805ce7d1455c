class Person {
    pub Str: name;
    pub Person: friend;
    create(Str: given) { name = given; }
}

fn main() {
    Person: ada, bob, guest;
    ada = new Person("Ada");
    bob = new Person("Bob");
    ada.friend = bob;
    bob.friend = ada;
    guest = new Person("Eve");
    guest = bob;
    IO.out_string(guest.friend.name);
}
