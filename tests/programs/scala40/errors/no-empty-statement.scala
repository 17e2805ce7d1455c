// A semicolon alone is not a statement.
def main() = {
  while (False); //~ error: expected a statement
}
