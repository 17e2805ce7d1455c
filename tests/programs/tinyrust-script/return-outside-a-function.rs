let early = || { return 1; };
return; //~ error[E0572]
