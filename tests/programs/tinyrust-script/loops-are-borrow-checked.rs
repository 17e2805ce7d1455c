let word = "once";
while true {
    let taken = word; //~ error[E0382]
}
