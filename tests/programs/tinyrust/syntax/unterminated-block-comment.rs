// Block comments nest, so one closing mark does not end two of them.
fn main() {}
/* outer //~ error[E0758]
   /* inner */
