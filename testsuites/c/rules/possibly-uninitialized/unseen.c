int no_backend_is_chosen(void) {
  int status;
#ifdef WITH_FAST_BACKEND
  status = fast();
#endif
  return status; // $ c/possibly-uninitialized
}

int only_a_comment(void) {
  int status;

  /* Nothing is hidden
     in these lines. */

  return status;
}
