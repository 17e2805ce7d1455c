let word = "a";
let other = word;
word; //~ error[E0382]
