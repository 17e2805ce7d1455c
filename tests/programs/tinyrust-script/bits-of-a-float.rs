!1; //~ error[E0277]
