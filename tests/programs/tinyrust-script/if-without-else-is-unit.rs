if true { 1 } //~ error[E0317]
2;
