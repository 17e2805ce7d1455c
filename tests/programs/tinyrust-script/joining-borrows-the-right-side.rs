let word = "a";
word + word; //~ error[E0382]
