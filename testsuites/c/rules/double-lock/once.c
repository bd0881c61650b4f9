#include <pthread.h>

static pthread_mutex_t log_lock, table_lock;
static int lines;

// The one flaw is here, however often the function is called.
static void count_line(void) {
  pthread_mutex_lock(&log_lock);
  lines++;
}

static void count_heading(void) { count_line(); }

void count_three(void) {
  count_line();
  count_line(); // $ c/double-lock
  count_line();
}

void count_page(void) {
  count_heading();
  count_line();
}

// This is meant to return with the lock, so each misuse is a flaw of its own.
static void open_table(void) { pthread_mutex_lock(&table_lock); }

void insert_row(void) {
  open_table();
  open_table(); // $ c/double-lock
  pthread_mutex_unlock(&table_lock);
}

void delete_row(void) {
  open_table();
  open_table(); // $ c/double-lock
  pthread_mutex_unlock(&table_lock);
}
