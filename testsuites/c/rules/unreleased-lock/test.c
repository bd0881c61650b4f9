#include <pthread.h>

static pthread_mutex_t lock;
int size;
void enter(void) { pthread_mutex_lock(&lock); }

int early_return(void) {
  enter(); // $ c/unreleased-lock
  if (size == 0)
    return -1;
  size--;
  pthread_mutex_unlock(&lock);
  return 0;
}

int correlated(int shared) {
  if (shared && pthread_mutex_lock(&lock) != 0)
    return -1;
  size++;
  if (shared)
    pthread_mutex_unlock(&lock);
  return 0;
}
