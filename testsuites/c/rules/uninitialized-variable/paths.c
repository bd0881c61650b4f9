enum side { LEFT, RIGHT };
int step(void);
void *make(void);

int chain_of_cases(enum side side) {
  int offset;
  if (side == LEFT)
    offset = -1;
  else if (side == RIGHT)
    offset = 1;
  return offset;
}

int other_condition(int known, int shown) {
  int value;
  if (known)
    value = 1;
  return shown ? value : 0;
}

int past_the_declaration(void) {
  if (step() < 0)
    goto out;
  int count = step();
out:
  return count; // $ c/uninitialized-variable
}

void undeclared_clean_up(int secure) {
  void *session;
  if (step() < 0)
    goto out;
  session = make();
out:
  if (secure)
    session_free(session); // $ c/uninitialized-variable
}

int empty_default(enum side side) {
  int offset;
  switch (side) {
  case LEFT:
    offset = -1;
    break;
  default:
    break;
  }
  return offset;
}

int undeclared_cast(void) {
  int key;
  fetch((KEY_POINTER) &key);
  return key;
}

struct log { int errors; };

int failure_in_memory(struct log *log) {
  int port;
  if (step() < 0) {
    note_failure(log);
    goto out;
  }
  port = step();
out:
  return log->errors ? -1 : port;
}
