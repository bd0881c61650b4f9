int bare_macro(int *count) {
  if (!count) {
    GIVE_UP;
  }
  return *count;
}

int returning_macro(int *count) {
  if (!count)
    RETURN_NUMBER(0);
  return *count;
}

int other_macro(int *count) {
  if (!count)
    NOTE("no count");
  return *count; // $ c/null-dereference
}
