int set_in_another_configuration(void) {
  int *table = 0;
#ifdef WITH_TABLE
  table = load();
#endif
  return *table; // $ c/possible-null-dereference
}
